import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { errorLines, parseFilter, type SiteSegments, series, summary, type TopQuery, top } from '../index.ts';
import { entry } from '../testing/entries.ts';
import { fold, siteOf, type WatchedSegment } from '../testing/sites.ts';

const all = parseFilter({});
const topOf = (dimension: TopQuery['dimension']): TopQuery => ({
  dimension,
  sort: 'p95Ms',
  limit: 5,
  minCount: 1,
});
const visit = (day: string, n: number) =>
  entry(`${day}T10:00Z`, {
    path: `/${n}`,
    name: `/${n}`,
    client: `c${n}`,
    method: 'GET',
    durationMs: n,
    failed: true,
  });
const twoMonths = fold(
  ['2026-03-10', '2026-03-20', '2026-04-10'].flatMap((day) => [visit(day, 1), visit(day, 2)]),
);

const readCounts = (periods: { segments: WatchedSegment[] }[]) =>
  periods.map(({ segments }) => segments[0].reads.length);

it.for<[string, (site: SiteSegments) => Promise<unknown>]>([
  ['summary', (site) => summary(site, all)],
  ['top', (site) => top(site, all, topOf('path'))],
  ['series', (site) => series(site, all, { by: 'hour' })],
])('%s reads a small segment once, and then not again', async ([, ask]) => {
  const site = siteOf(twoMonths);
  expect(await ask(site)).toEqual(await ask(site));
  expect(readCounts(site.days)).toEqual([1, 1, 1]);
});

it('reads only those segments of a day whose requests reach into the range', async () => {
  const site = siteOf(
    ['09:59', '10:00', '10:59', '11:00'].flatMap((time) => fold([entry(`2026-03-01T${time}Z`)])),
  );
  await summary(site, parseFilter({ from: '2026-03-01T10:00', to: '2026-03-01T10:30' }));
  expect(site.days[0].segments.map(({ reads }) => reads.length)).toEqual([0, 1, 1, 0]);
});

it('reads only the wanted sections of a large segment', async () => {
  const noise = (n: number) => createHash('sha512').update(String(n)).digest('base64');
  const site = siteOf(
    fold(Array.from({ length: 6000 }, (_, n) => ({ ...visit('2026-03-01', n), client: noise(n) }))),
  );
  await top(site, all, topOf('method'));
  const [{ reads, info }] = site.days[0].segments;
  const [start, length] = info.sections.minute;
  expect(reads).toEqual([info.sections.method, [start, length + info.sections['minute.latency'][1]]]);
});

it.for<[string, (site: SiteSegments) => Promise<unknown>, number[], number[]]>([
  [
    'a whole month',
    (site) => top(site, parseFilter({ from: '2026-03-05' }), topOf('path')),
    [1, 1],
    [0, 0, 0],
  ],
  ['part of a month', (site) => summary(site, parseFilter({ from: '2026-03-15' })), [0, 1], [0, 1, 0]],
  [
    'hours in Nepal',
    (site) => series(site, parseFilter({ tz: 'Asia/Kathmandu' }), { by: 'hour' }),
    [1, 1],
    [0, 0, 0],
  ],
  ['an odd offset', (site) => series(site, parseFilter({ tz: '+00:10' }), { by: 'day' }), [0, 0], [1, 1, 1]],
  ['minutes', (site) => series(site, all, { by: 'minuteOfHour' }), [0, 0], [1, 1, 1]],
  ['error lines', (site) => errorLines(site, all), [0, 0], [1, 1, 1]],
])('chooses between rollups and days for %s', async ([, ask, months, days]) => {
  const site = siteOf(twoMonths, { rollups: true });
  await ask(site);
  expect([readCounts(site.months), readCounts(site.days)]).toEqual([months, days]);
});

it('reads ahead, but not without bound', async () => {
  const site = siteOf(Array(100).fill(twoMonths[0]));
  let [inFlight, most] = [0, 0];
  for (const segment of site.days[0].segments) {
    const { read } = segment;
    segment.read = async (offset, length) => {
      most = Math.max(most, ++inFlight);
      await new Promise(setImmediate);
      inFlight--;
      return read(offset, length);
    };
  }
  expect(await summary(site, all)).toMatchObject({ count: 200 });
  expect(most).toBe(16);
});

it('lets an error from a read through unchanged, and leaves none unhandled', async () => {
  const site = siteOf(twoMonths);
  const gone = new Error('The blob was replaced.');
  for (const { segments } of site.days) segments[0].read = () => Promise.reject(gone);
  await expect(summary(site, all)).rejects.toBe(gone);
});

it('refuses a read that comes back short', async () => {
  const site = siteOf(twoMonths);
  site.days[1].segments[0].read = async () => new Uint8Array(3);
  await expect(summary(site, all)).rejects.toThrow(/damaged: .* gave 3 of \d+ bytes/);
});
