/** A site's reports and archive as they stand, for answering a request. */
import type { SegmentInfo, StoredSegment } from '@logfold/aggregates';
import type { Kind } from '@logfold/formats';
import { collect, concurrently } from '../batches.ts';
import { hexHash } from '../names.ts';
import { siteNames } from '../sites/registry.ts';
import type { ArchiveFile, ArchiveView, Pipeline, ReportsView, SiteRow, Span } from '../types.ts';
import { FileGoneError, type Head, headsPartition, readFile, readHeads } from './head.ts';
import { changedDays, readMonths } from './months.ts';
import { archiveFolder, reportsFolder } from './shelf.ts';

const TRIES_MAX = 10;

export function withReports<Result>(
  p: Pipeline,
  site: string,
  use: (view: ReportsView) => Promise<Result>,
): Promise<Result> {
  return withFreshView(() => readReports(p, site), use);
}

/** `from` and `to` are epoch milliseconds; the view holds the UTC days that they touch. */
export function withArchive<Result>(
  p: Pipeline,
  site: string,
  range: { from?: number; to?: number },
  use: (view: ArchiveView) => Promise<Result>,
): Promise<Result> {
  return withFreshView(() => readArchive(p, site, range), use);
}

export async function listSites(p: Pipeline): Promise<SiteRow[]> {
  return concurrently(await siteNames(p), async (name) => {
    const { days } = await readReports(p, name);
    const parts = days.flatMap(({ segments }) => segments.map(({ info }) => info.requests));
    const times = parts.flatMap(({ first, last }) => [first ?? [], last ?? []].flat()).sort((a, b) => a - b);
    const iso = (time: number | undefined): string | null =>
      time === undefined ? null : new Date(time).toISOString();
    return {
      name,
      count: parts.reduce((sum, { count }) => sum + count, 0),
      first: iso(times[0]),
      last: iso(times.at(-1)),
    };
  });
}

/** A reducer may replace a file between our reading its head and reading the file. */
async function withFreshView<View, Result>(
  read: () => Promise<View>,
  use: (view: View) => Promise<Result>,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await use(await read());
    } catch (error) {
      if (!(error instanceof FileGoneError) || tries === TRIES_MAX) throw error;
    }
  }
}

function versionOf(heads: Head[]): string {
  return hexHash(heads.flatMap(({ bundles }) => bundles.map(({ file }) => file)).join(), 24);
}

async function readReports(p: Pipeline, site: string): Promise<ReportsView> {
  const months = await readMonths(p, site);
  const days = months.flatMap((month) => month.days).filter(({ bundles }) => bundles.length > 0);
  const rollups = months.filter((month) => changedDays(month) === 0 && month.rollup.bundles.length > 0);
  const segmentsOf = ({ row, bundles }: Head): StoredSegment[] => {
    const folder = reportsFolder(site, row);
    return bundles.map(({ file, info }) => ({
      id: folder.prefix + file,
      info: info as SegmentInfo,
      read: (offset, length) => readFile(p, folder, file, { offset, length }),
    }));
  };
  return {
    days: days.map((head) => ({ day: head.row, segments: segmentsOf(head) })),
    months: rollups.map(({ rollup }) => ({ month: rollup.row, segments: segmentsOf(rollup) })),
    version: versionOf(days),
  };
}

async function readArchive(
  p: Pipeline,
  site: string,
  { from, to }: { from?: number; to?: number },
): Promise<ArchiveView> {
  const dayOf = (time: number): string =>
    new Date(Math.min(time, Date.UTC(9999, 11, 31))).toISOString().slice(0, 10);
  const range = {
    from: from === undefined ? undefined : dayOf(from),
    to: to === undefined ? undefined : `${dayOf(to - 1)}~`,
  };
  const heads = await collect(readHeads(p, headsPartition(site, 'archive'), range));
  const files = heads.flatMap(({ row, bundles }) => {
    const [day, kind] = row.split('|') as [string, Kind];
    const folder = archiveFolder(site, day, kind);
    return bundles.map(
      ({ file, size, span }): ArchiveFile => ({
        id: folder.prefix + file,
        kind,
        ...(span as Span),
        size,
        read: () => readFile(p, folder, file),
      }),
    );
  });
  return { files, version: versionOf(heads) };
}
