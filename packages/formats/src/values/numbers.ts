import { NONE, STATUS_MAX } from '../record.ts';

/** Up to 15 digits, which a double holds exactly. NaN for anything else. */
export function parseCount(text: string): number {
  return /^\d{1,15}$/.test(text) ? Number(text) : Number.NaN;
}

/** A decimal times a power of ten, moved in the text so that `1.001` seconds are exactly 1001 ms. */
export function parseScaled(text: string, exponent: number): number {
  return /^\d{1,15}(\.\d{1,20})?$/.test(text) ? Number(`${text}e${exponent}`) : Number.NaN;
}

export function statusOf(code: number | undefined): number {
  return code !== undefined && Number.isInteger(code) && code >= 0 && code <= STATUS_MAX ? code : NONE;
}
