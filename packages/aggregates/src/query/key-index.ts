import { type Dictionary, Interner, NONE } from '@logfold/formats';
import type { TopicTables } from '../segment/table-codec.ts';
import type { Run } from '../table/table.ts';
import type { Limits } from './limits.ts';

const UNSEEN = -2;

/**
 * For each row of the runs, the id of its key in a query's own index. Only keys that pass the filter
 * are looked up, so only they count towards the limits. With `find`, a new key's rows get NONE.
 */
export function indexRows(
  { dictionary, totals }: TopicTables,
  runs: Run[],
  index: Interner,
  lookUp: 'intern' | 'find',
): Int32Array {
  const { size, bytes, offsets } = dictionary;
  const { keys } = totals;
  const idOfKey = new Int32Array(size).fill(UNSEEN);
  const ids = new Int32Array(keys.length).fill(NONE);
  for (const { start, end } of runs) {
    for (let row = start; row < end; row++) {
      const key = keys[row];
      if (idOfKey[key] === UNSEEN) idOfKey[key] = index[lookUp](bytes, offsets[key], offsets[key + 1]);
      ids[row] = idOfKey[key];
    }
  }
  return ids;
}

/** For each key of the dictionary, its id in the index or NONE. */
export function findKeys({ size, bytes, offsets }: Dictionary, index: Interner): Int32Array {
  const ids = new Int32Array(size);
  for (let key = 0; key < size; key++) ids[key] = index.find(bytes, offsets[key], offsets[key + 1]);
  return ids;
}

/** An index of just these keys, numbered anew in this order. */
export function pickIndex({ bytes, offsets }: Dictionary, ids: Iterable<number>): Interner {
  const picked = new Interner();
  for (const id of ids) picked.intern(bytes, offsets[id], offsets[id + 1]);
  return picked;
}

export function isFull({ size, offsets }: Dictionary, { keysMax, keyBytesMax }: Limits): boolean {
  return size > keysMax || offsets[size] > keyBytesMax;
}
