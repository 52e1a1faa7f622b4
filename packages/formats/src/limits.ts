export const LINE_BYTES_MAX = 1024 * 1024;
export const JSON_DEPTH_MAX = 64;
export const REJECTS_MAX = 100;
export const REJECT_CHARACTERS_MAX = 500;

/** A file may expand by this ratio, or to the size below, whichever is more. */
export const EXPANSION_RATIO_MAX = 1000;
export const EXPANSION_FREE_BYTES = 100 * 1024 * 1024;
