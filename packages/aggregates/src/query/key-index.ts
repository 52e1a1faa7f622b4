import { type Dictionary, Interner, NONE } from '@logfold/formats';
import type { Run, Table } from '../table/table.ts';
import type { Limits } from './limits.ts';
import type { SharedIndex } from './shared-index.ts';

const WANTED = 0;

export type LookUp = 'intern' | 'find' | SharedIndex;

/**
 * For each key that the runs use, its id in a query's own index; for the others NONE. So only keys that
 * pass the filter count towards the limits. With `find`, a new key gets NONE too. A shared index numbers every key.
 */
export function indexKeys(
  dictionary: Dictionary,
  { keys }: Table,
  runs: Run[],
  index: Interner,
  lookUp: LookUp,
): Int32Array {
  if (typeof lookUp !== 'string') return lookUp.idsOf(dictionary);
  const { size, bytes, offsets } = dictionary;
  const ids = new Int32Array(size);
  if (runs.reduce((rows, { start, end }) => rows + end - start, 0) < keys.length) {
    ids.fill(NONE);
    for (const { start, end } of runs) for (let row = start; row < end; row++) ids[keys[row]] = WANTED;
  }
  for (let key = 0; key < size; key++) {
    if (ids[key] !== WANTED) continue;
    const start = offsets[key];
    const end = offsets[key + 1];
    ids[key] = lookUp === 'intern' ? index.intern(bytes, start, end) : index.find(bytes, start, end);
  }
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
