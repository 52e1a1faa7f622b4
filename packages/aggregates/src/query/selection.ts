import { KINDS } from '@logfold/formats';
import type { Run, Table } from '../table/table.ts';
import { BOT, kindOf, statusOf } from '../table/traits.ts';
import { floorTo, HOUR_MS } from '../time/units.ts';
import type { Filter, StatusFilter } from '../types.ts';

export function passesTraits({ kind, traffic, status }: Filter, traits: number): boolean {
  if (KINDS[kindOf(traits)] !== kind) return false;
  if (traffic !== 'all' && Boolean(traits & BOT) !== (traffic === 'bot')) return false;
  return status === undefined || passesStatus(status, statusOf(traits));
}

export function inRange({ from = -Infinity, to = Infinity }: Filter, time: number): boolean {
  return time >= from && time < to;
}

export function rangeCutsHour({ from = 0, to = 0 }: Filter): boolean {
  return from % HOUR_MS !== 0 || to % HOUR_MS !== 0;
}

/** The runs that pass the filter, of the hours that start inside its range. */
export function runsStartingInside(table: Table, filter: Filter): Run[] {
  return table.runs.filter((run) => inRange(filter, run.hour * HOUR_MS) && passesTraits(filter, run.traits));
}

/** The runs that pass the filter, of the hours that have any minute inside its range. */
export function runsOverlapping(table: Table, filter: Filter): Run[] {
  return runsStartingInside(table, { ...filter, from: filter.from && floorTo(filter.from, HOUR_MS) });
}

function passesStatus({ include, exclude }: StatusFilter, status: number): boolean {
  const holds = ([low, high]: [number, number]): boolean => status >= low && status <= high;
  return (include.length === 0 || include.some(holds)) && !exclude.some(holds);
}
