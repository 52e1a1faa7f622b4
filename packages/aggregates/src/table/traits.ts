import { NONE, type Records } from '@logfold/formats';

/*
 * A record's traits are all that a filter can ask about it, time aside, packed into 24 bits:
 * kind (4), status + 1 (16), and the flags below (4). The packing is part of the stored format.
 */

export const BOT = 1;
export const FAILED = 2;
export const NO_BYTES = 4;
export const NO_DURATION = 8;

export function traitsOf(records: Records, index: number): number {
  return (
    (records.kind[index] << 20) |
    ((records.status[index] - NONE) << 4) |
    (records.text.bot.ids[index] === NONE ? 0 : BOT) |
    (records.failed[index] ? FAILED : 0) |
    (Number.isNaN(records.bytes[index]) ? NO_BYTES : 0) |
    (Number.isNaN(records.durationMs[index]) ? NO_DURATION : 0)
  );
}

/** A position in KINDS. */
export function kindOf(traits: number): number {
  return traits >> 20;
}

/** The status code, or NONE. */
export function statusOf(traits: number): number {
  return ((traits >> 4) & 0xffff) + NONE;
}
