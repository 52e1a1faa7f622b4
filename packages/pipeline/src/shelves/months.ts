import { collect } from '../batches.ts';
import type { Pipeline } from '../types.ts';
import { emptyHead, type Head, headsPartition, readHeads } from './head.ts';

export interface Month {
  /** Its `row` is the month. */
  rollup: Head;
  days: Head[];
}

export function monthOf(day: string): string {
  return day.slice(0, 'yyyy-mm'.length);
}

/** The heads of all of a site's reports, in time order. */
export async function readMonths(p: Pipeline, site: string): Promise<Month[]> {
  const months = new Map<string, Month>();
  for (const head of await collect(readHeads(p, headsPartition(site, 'reports')))) {
    const key = monthOf(head.row);
    const month = months.get(key) ?? { rollup: emptyHead(key), days: [] };
    months.set(key, month);
    if (head.row === key) month.rollup = head;
    else month.days.push(head);
  }
  return [...months.values()];
}

/** The days that have changed since the month was rolled up. */
export function changedDays({ rollup, days }: Month): number {
  return days.filter(({ row, generation }) => rollup.basis?.[row] !== generation).length;
}
