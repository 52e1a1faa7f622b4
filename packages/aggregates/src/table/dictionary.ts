import type { Dictionary } from '@logfold/formats';

export const EMPTY_DICTIONARY: Dictionary = {
  size: 0,
  bytes: new Uint8Array(0),
  offsets: new Uint32Array(1),
};

/** In byte order, which for UTF-8 is the order of code points. */
export function compareKeys(a: Dictionary, aId: number, b: Dictionary, bId: number): number {
  const [aStart, bStart] = [a.offsets[aId], b.offsets[bId]];
  const [aLength, bLength] = [a.offsets[aId + 1] - aStart, b.offsets[bId + 1] - bStart];
  for (let at = 0; at < aLength && at < bLength; at++) {
    const difference = a.bytes[aStart + at] - b.bytes[bStart + at];
    if (difference !== 0) return difference;
  }
  return aLength - bLength;
}

/** A dictionary of the keys with these ids, in this order. */
export function pickKeys(source: Dictionary, ids: number[]): Dictionary {
  const offsets = new Uint32Array(ids.length + 1);
  ids.forEach((id, index) => {
    offsets[index + 1] = offsets[index] + source.offsets[id + 1] - source.offsets[id];
  });
  const bytes = new Uint8Array(offsets[ids.length]);
  const sourceBytes = source.bytes;
  for (let index = 0; index < ids.length; index++) {
    // Keys are short: a loop is faster than making a view of each.
    let from = source.offsets[ids[index]];
    for (let to = offsets[index], end = offsets[index + 1]; to < end; to++) bytes[to] = sourceBytes[from++];
  }
  return { size: ids.length, bytes, offsets };
}
