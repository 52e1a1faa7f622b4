import { Interner, NONE } from '@logfold/formats';
import { PATH_AND_NAME, type Topic } from '../segment/layout.ts';
import type { TopicTables } from '../segment/table-codec.ts';
import type { Table } from '../table/table.ts';
import { statusOf } from '../table/traits.ts';
import type { Dimension } from '../types.ts';
import type { Topics } from './scan.ts';

export function topicsOf(dimension: Dimension): Topic[] {
  if (dimension === 'status') return ['minute'];
  return dimension === 'path' || dimension === 'name' ? [dimension, PATH_AND_NAME] : [dimension];
}

/** A segment's tables that are keyed by the dimension. */
export function tablesOf(dimension: Dimension, topics: Topics): TopicTables[] {
  const tables = topicsOf(dimension).flatMap((topic) => topics[topic] ?? []);
  return dimension === 'status' ? tables.map(keyByStatus) : tables;
}

/** Status is among the traits of every run, so it has no stored table of its own. */
function keyByStatus({ totals, latency }: TopicTables): TopicTables {
  const dictionary = new Interner();
  const keyOfStatus = new Map<number, number>();
  const rekey = (table: Table): Table => {
    const runs = table.runs.filter(({ traits }) => statusOf(traits) !== NONE);
    const keys = new Int32Array(table.keys.length);
    for (const { traits, start, end } of runs) {
      const status = statusOf(traits);
      const key = keyOfStatus.get(status) ?? dictionary.internString(String(status));
      keyOfStatus.set(status, key);
      keys.fill(key, start, end);
    }
    return { ...table, runs, keys };
  };
  return { dictionary, totals: rekey(totals), latency: latency && rekey(latency) };
}
