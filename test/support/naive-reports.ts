/** Reports by brute force, in the shapes of the API, for use with `toMatchObject`. */
import { expect } from 'vitest';
import type { NaiveRecord } from './naive-parse.ts';

type Measure = 'bytes' | 'ms';
type SortField = 'count' | 'meanMs';

/** Every value once for each event that it stands for, in rising order. */
function valuesOf(records: NaiveRecord[], measure: Measure): number[] {
  return records
    .flatMap((record) => (record[measure] === undefined ? [] : Array(record.weight).fill(record[measure])))
    .sort((a, b) => a - b);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function countOf(records: NaiveRecord[]): number {
  return sum(records.map(({ weight }) => weight));
}

function within(fraction: number, wanted: number | undefined) {
  if (wanted === undefined || Number.isNaN(wanted)) return null;
  const isNear = (value: unknown) =>
    typeof value === 'number' && Math.abs(value - wanted) <= wanted * fraction;
  return expect.toSatisfy(isNear, `within ${fraction} of ${wanted}`);
}

function mean(values: number[]) {
  return within(1e-9, sum(values) / values.length);
}

function percentile(values: number[], percent: number) {
  return within(0.01, values[Math.ceil((values.length * percent) / 100) - 1]);
}

function clientsOf(records: NaiveRecord[]): number {
  return new Set(records.map(({ client }) => client)).size;
}

function totalsOf(records: NaiveRecord[]) {
  const sizes = valuesOf(records, 'bytes');
  return {
    count: countOf(records),
    errors: countOf(records.filter(({ failed }) => failed)),
    bytes: sizes.length > 0 ? sum(sizes) : null,
    meanMs: mean(valuesOf(records, 'ms')),
  };
}

function groupBy(records: NaiveRecord[], keyOf: (record: NaiveRecord) => string | undefined) {
  const groups = new Map<string, NaiveRecord[]>();
  for (const record of records) {
    const key = keyOf(record);
    if (key === undefined) continue;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(record);
  }
  return [...groups];
}

function rank(records: NaiveRecord[], sort: SortField): number {
  return sort === 'count' ? countOf(records) : sum(valuesOf(records, 'ms')) / countOf(records);
}

export function naiveSummary(records: NaiveRecord[]) {
  const sizes = valuesOf(records, 'bytes');
  const durations = valuesOf(records, 'ms');
  const times = records.map(({ time }) => new Date(time).toISOString()).sort();
  return {
    ...totalsOf(records),
    clients: clientsOf(records),
    meanBytes: mean(sizes),
    minBytes: sizes[0] ?? null,
    maxBytes: sizes.at(-1) ?? null,
    minMs: durations[0] ?? null,
    maxMs: durations.at(-1) ?? null,
    p50Ms: percentile(durations, 50),
    p95Ms: percentile(durations, 95),
    p99Ms: percentile(durations, 99),
    first: times[0],
    last: times.at(-1),
    exact: true,
  };
}

export function naiveTop(
  records: NaiveRecord[],
  dimension: 'status' | 'path' | 'name' | 'client' | 'city' | 'country',
  { sort = 'count' as SortField, limit = 25, minCount = 1 } = {},
) {
  const groups = groupBy(records, (record) => record[dimension])
    .filter(([, group]) => countOf(group) >= minCount)
    .map(([key, group]) => ({ key, group, score: rank(group, sort) }))
    .sort((a, b) => b.score - a.score || Buffer.compare(Buffer.from(a.key), Buffer.from(b.key)));
  const total = countOf(records);
  const rows = groups.slice(0, limit).map(({ key, group }) => ({
    key,
    ...totalsOf(group),
    share: within(1e-9, countOf(group) / total),
    ...(dimension !== 'client' && { p95Ms: percentile(valuesOf(group, 'ms'), 95) }),
  }));
  return { rows, distinct: groups.length, exact: true };
}

/** A time's key in each step, from the wall clock as `2026-03-01 09:05:00`. `hour` is for UTC only. */
const STEP_KEYS = {
  day: (clock: string) => clock.slice(0, 10),
  hour: (clock: string) => `${clock.slice(0, 13).replace(' ', 'T')}:00+00:00`,
  hourOfDay: (clock: string) => String(Number(clock.slice(11, 13))),
  minuteOfHour: (clock: string) => String(Number(clock.slice(14, 16))),
};

/** In time order, or with `worst` that many steps by falling count. */
export function naiveSeries(
  records: NaiveRecord[],
  by: keyof typeof STEP_KEYS,
  { tz = 'UTC', worst }: { tz?: string; worst?: number } = {},
) {
  const clock = new Intl.DateTimeFormat('sv', { timeZone: tz, dateStyle: 'short', timeStyle: 'medium' });
  const groups = groupBy(records, ({ time }) => STEP_KEYS[by](clock.format(time)));
  groups.sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  if (worst) groups.sort(([, a], [, b]) => countOf(b) - countOf(a));
  const rows = groups.slice(0, worst).map(([key, group]) => ({
    key,
    ...totalsOf(group),
    ...(by === 'day' && {
      clients: clientsOf(group),
      countPerClient: within(1e-9, countOf(group) / clientsOf(group)),
    }),
  }));
  return { rows };
}
