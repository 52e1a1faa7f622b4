import { expect, it } from 'vitest';
import { parseFilter, type Step, series } from '../index.ts';
import { entry } from '../testing/entries.ts';
import { fold, siteOf } from '../testing/sites.ts';

/** A request every half hour from a client of its own, around the night when Europe's clocks go back. */
const site = siteOf(
  fold(
    Array.from({ length: 144 }, (_, n) =>
      entry(new Date(Date.parse('2026-10-24') + n * 1_800_000).toISOString(), {
        client: `c${n}`,
        durationMs: n,
      }),
    ),
  ),
);

async function ask(by: Step, filter: Parameters<typeof parseFilter>[0]) {
  const { rows, exact } = await series(site, parseFilter(filter), { by });
  return { rows: rows.map(({ key, count, clients }) => [key, count, clients]), exact };
}

it('gives a day of 25 hours, and the repeated hour twice', async () => {
  const tz = 'Europe/Berlin';
  expect(await ask('day', { tz, from: '2026-10-25', to: '2026-10-26' })).toEqual({
    rows: [['2026-10-25', 50, 50]],
    exact: true,
  });
  expect((await ask('hour', { tz, from: '2026-10-25T02:00', to: '2026-10-25T03:00' })).rows).toEqual([
    ['2026-10-25T02:00+02:00', 2, 2],
    ['2026-10-25T02:00+01:00', 2, 2],
  ]);
});

it('counts to the minute, and takes clients from the hours that start inside, where a step cuts an hour', async () => {
  expect(await ask('weekday', { tz: 'Asia/Kolkata', to: '2026-10-25T00:00Z' })).toEqual({
    rows: [
      ['6', 37, 38],
      ['7', 11, 10],
    ],
    exact: false,
  });
});

it('does the same where the range cuts an hour', async () => {
  expect(await ask('hour', { from: '2026-10-24T10:30', to: '2026-10-24T11:30' })).toEqual({
    rows: [
      ['2026-10-24T10:00+00:00', 1, null],
      ['2026-10-24T11:00+00:00', 1, 2],
    ],
    exact: false,
  });
});

it('is exact by the minute in any zone and range, having no figures by the hour', async () => {
  expect(await ask('minute', { tz: '+05:45', from: '2026-10-24T10:01', to: '2026-10-24T10:16' })).toEqual({
    rows: [['2026-10-24T10:15+05:45', 1, null]],
    exact: true,
  });
});
