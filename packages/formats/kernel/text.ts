// biome-ignore-all lint/correctness/noPrecisionLoss: in AssemblyScript these literals are 64-bit integers.

import { CR, DASH, HASH, LF, SPACE, ZERO } from '../src/ascii';
import { CLOCK, DATE, ROW_CELLS } from '../src/scan/memory-map';

/** What a reader gives for text that is not of the usual shape. */
export const UNUSUAL = -2;
const DIGITS_MAX = 9;

export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

/** The first line feed, `a` or `b`. */
export function findEither(start: i32, a: i32, b: i32): i32 {
  let at = start - 16;
  let found = 0;
  do {
    at += 16;
    const bytes = v128.load(at);
    const wanted = v128.or(i8x16.eq(bytes, i8x16.splat(a as i8)), i8x16.eq(bytes, i8x16.splat(b as i8)));
    found = i8x16.bitmask(v128.or(wanted, i8x16.eq(bytes, i8x16.splat(LF as i8))));
  } while (found === 0);
  return at + ctz(found);
}

/** The first space, control character, `a`, `b` or `c`. */
export function findWordEnd(start: i32, a: i32 = SPACE, b: i32 = SPACE, c: i32 = SPACE): i32 {
  let at = start - 16;
  let found = 0;
  do {
    at += 16;
    const bytes = v128.load(at);
    const first = v128.or(i8x16.le_u(bytes, i8x16.splat(SPACE as i8)), i8x16.eq(bytes, i8x16.splat(a as i8)));
    const second = v128.or(i8x16.eq(bytes, i8x16.splat(b as i8)), i8x16.eq(bytes, i8x16.splat(c as i8)));
    found = i8x16.bitmask(v128.or(first, second));
  } while (found === 0);
  return at + ctz(found);
}

export function readDigits(start: i32, end: i32): i32 {
  if (start >= end || end - start > DIGITS_MAX) return UNUSUAL;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = byteAt(at) - ZERO;
    if ((digit as u32) > 9) return UNUSUAL;
    value = value * 10 + digit;
  }
  return value;
}

export function isDash(start: i32, end: i32): bool {
  return end === start + 1 && byteAt(start) === DASH;
}

/** `HH:MM:SS` as milliseconds. */
export function readClock(at: i32): i32 {
  // With "00:00:00" taken away, the digits are their values and the colons are zero.
  const values = load<u64>(at) ^ 0x30303a30303a3030;
  if (((values | (values + 0x0606000606000606)) & 0xf0f0fff0f0fff0f0) !== 0) return UNUSUAL;
  const pairs = values * 10 + (values >> 8);
  const hour = (pairs as i32) & 0xff;
  const minute = ((pairs >> 24) as i32) & 0xff;
  const second = ((pairs >> 48) as i32) & 0xff;
  return hour > 23 || minute > 59 || second > 59 ? UNUSUAL : (hour * 3600 + minute * 60 + second) * 1000;
}

/** Blank lines, directives, padding and byte-order marks are left to the general parser. */
export function startsUsually(at: i32): bool {
  const first = byteAt(at);
  return first > SPACE && first < 0x80 && first !== HASH;
}

/** Where the next line starts, if this one ends at `at`. */
export function nextLine(at: i32): i32 {
  const end = byteAt(at) === CR ? at + 1 : at;
  return byteAt(end) === LF ? end + 1 : UNUSUAL;
}

export function setCell(row: i32, cell: i32, value: i32): void {
  store<i32>(row + cell * 4, value);
}

export function clearRow(row: i32): void {
  for (let cell = 0; cell < ROW_CELLS; cell += 4) v128.store(row + cell * 4, i32x4.splat(0));
  for (let cell = CLOCK; cell < DATE; cell++) setCell(row, cell, -1);
}
