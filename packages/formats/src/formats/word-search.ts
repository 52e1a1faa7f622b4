import { BACKSLASH, QUOTE, SPACE } from '../bytes.ts';

// These test four bytes at a time. Subtracting n from each byte of a word sets the top bit of the first byte
// that was below n, and XOR with a wanted byte first makes that byte zero.

const ONES = 0x01010101;
const TOP_BITS = 0x80808080 | 0;

function firstFlagged(flags: number): number {
  return (31 - Math.clz32(flags & -flags)) >> 3;
}

/** The first space or control character, or `end`. */
export function findSpace(view: DataView, start: number, end: number): number {
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = view.getInt32(at, true);
    const flags = (word - 0x21212121) & ~word & TOP_BITS;
    if (flags !== 0) return at + firstFlagged(flags);
  }
  while (at < end && view.getUint8(at) > SPACE) at++;
  return at;
}

/** The first quote or backslash, or `end`. */
export function findQuote(view: DataView, start: number, end: number): number {
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = view.getInt32(at, true);
    const flags = (((word ^ 0x22222222) - ONES) | ((word ^ 0x5c5c5c5c) - ONES)) & ~word & TOP_BITS;
    if (flags !== 0) return at + firstFlagged(flags);
  }
  while (at < end && view.getUint8(at) !== QUOTE && view.getUint8(at) !== BACKSLASH) at++;
  return at;
}
