import type { TopicTables } from '../segment/table-codec.ts';
import type { Run } from '../table/table.ts';
import { Lru } from './lru.ts';
import { Totals } from './totals.ts';

const CACHE_BYTES = 24 * 2 ** 20;
const ENTRY_BYTES = 1024;
/** With fewer, the totals would be larger than the rows that they save reading. */
const ROWS_PER_KEY_MIN = 2;

/** Most segments of a range pass the same rows again when the range moves or new lines come. */
const cache = new Lru<Totals>(CACHE_BYTES);
const tableNumbers = new WeakMap<TopicTables, number>();
let tablesNumbered = 0;

/** The totals of the runs under the segment's own keys. They must not be modified. */
export function segmentTotals(tables: TopicTables, runs: Run[]): Totals {
  const rows = runs.reduce((sum, { start, end }) => sum + end - start, 0);
  if (rows < ROWS_PER_KEY_MIN * tables.dictionary.size) return addUp(tables, runs);
  const key = `${numberOf(tables)} ${runs.map(({ start }) => start)}`;
  const totals = cache.get(key) ?? addUp(tables, runs);
  cache.set(key, totals, ENTRY_BYTES + key.length + totals.byteLength);
  return totals;
}

function addUp({ totals: table, dictionary }: TopicTables, runs: Run[]): Totals {
  const totals = new Totals();
  totals.add(table, runs, table.keys, dictionary.size);
  return totals;
}

function numberOf(tables: TopicTables): number {
  if (!tableNumbers.has(tables)) tableNumbers.set(tables, tablesNumbered++);
  return tableNumbers.get(tables) as number;
}
