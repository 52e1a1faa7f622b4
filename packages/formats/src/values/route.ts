import { DASH, SLASH, ZERO } from '../ascii.ts';

const PLACEHOLDER = Buffer.from('{id}');
const HEX_DIGITS_MIN = 16;
const GUID_LENGTH = 36;

/**
 * Writes the path into `route` with each segment that is a number, a GUID or long hex as `{id}`, and gives
 * the length. `route` must be three times as long as the path, and four bytes more.
 */
export function foldRoute(path: Uint8Array, start: number, end: number, route: Uint8Array): number {
  let size = 0;
  let segment = start;
  for (let at = start; at <= end; at++) {
    if (at === end || path[at] === SLASH) {
      if (isId(path, segment, at)) {
        size -= at - segment;
        for (let index = 0; index < PLACEHOLDER.length; index++) route[size++] = PLACEHOLDER[index];
      }
      segment = at + 1;
    }
    if (at < end) route[size++] = path[at];
  }
  return size;
}

function isId(path: Uint8Array, start: number, end: number): boolean {
  const length = end - start;
  const isGuid = length === GUID_LENGTH && path[start + 8] === DASH;
  for (let index = 0; index < length; index++) {
    const byte = path[start + index];
    if (isGuid && (index === 8 || index === 13 || index === 18 || index === 23)) {
      if (byte !== DASH) return false;
    } else if (byte < ZERO || byte > ZERO + 9) {
      const letter = byte | 0x20;
      if (length < HEX_DIGITS_MIN || letter < 0x61 || letter > 0x66) return false;
    }
  }
  return length > 0;
}
