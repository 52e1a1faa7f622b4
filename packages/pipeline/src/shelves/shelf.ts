/** What differs between a shelf of reports and a shelf of the archive. */
import { describeSegment, mergeSegments } from '@logfold/aggregates';
import type { Kind } from '@logfold/formats';
import { concurrently } from '../batches.ts';
import { stagedPartName } from '../chunks/archive.ts';
import { readPartial } from '../chunks/partials.ts';
import { CONTAINERS, siteFolder, siteKey } from '../names.ts';
import type { Archiver, Pipeline } from '../types.ts';
import type { TaskOf } from '../work/task.ts';
import { type Bundle, type Folder, headsPartition } from './head.ts';

export interface Shelf {
  site: string;
  partition: string;
  row: string;
  bundleFolder: Folder;
  membersFolder: Folder;
  extension: string;
  /** A bundle lighter than `min` is always merged with newcomers. No merge takes in more than `max`. */
  weights: { min: number; max: number };
  describe(bytes: Uint8Array): Pick<Bundle, 'size' | 'info' | 'span'>;
  merge(files: Uint8Array[]): Promise<Uint8Array>;
  /** What one chunk adds to this shelf. */
  readPart(chunk: string): Promise<Uint8Array | undefined>;
  /** Takes chunks out of a bundle. Where that cannot be done, the bundle is rebuilt from its other parts. */
  subtract?(bundle: Uint8Array, chunks: string[]): Promise<Uint8Array>;
  /** Called for parts that the shelf has taken in or turned down. */
  release?(chunks: string[]): Promise<unknown>;
}

const MIB = 1024 * 1024;
export const SEGMENT_WEIGHTS = { min: MIB, max: 64 * MIB };

/** About how much memory a bundle takes to merge. */
export function weightOf({ size, info }: Pick<Bundle, 'size' | 'info'>): number {
  return info?.weight ?? size;
}

export function describeReports(bytes: Uint8Array): Pick<Bundle, 'size' | 'info'> {
  return { size: bytes.length, info: describeSegment(bytes) };
}

/** `period` is a day or a month. */
export function reportsFolder(site: string, period: string): Folder {
  return { container: CONTAINERS.state, prefix: `${siteFolder(site)}reports/${period}/` };
}

export function archiveFolder(site: string, day: string, kind: Kind): Folder {
  return { container: CONTAINERS.archive, prefix: `site=${siteKey(site)}/kind=${kind}/day=${day}/` };
}

export function archiveRow(day: string, kind: Kind): string {
  return `${day}|${kind}`;
}

export function reportsShelf(p: Pipeline, { site, day }: TaskOf<'reduce'>): Shelf {
  const folder = reportsFolder(site, day);
  return {
    site,
    partition: headsPartition(site, 'reports'),
    row: day,
    bundleFolder: folder,
    membersFolder: folder,
    extension: 'segment',
    // Reports that are asked for once do not repay the merging of large partials.
    weights: p.digester ? { min: MIB, max: 4 * MIB } : SEGMENT_WEIGHTS,
    describe: describeReports,
    merge: async (files) => mergeSegments(files),
    readPart: (chunk) => readPartial(p, site, chunk, day),
  };
}

export function archiveShelf(p: Pipeline, archiver: Archiver, task: TaskOf<'compact'>): Shelf {
  const { site, day, kind } = task;
  const { blobs } = p.storage;
  return {
    site,
    partition: headsPartition(site, 'archive'),
    row: archiveRow(day, kind),
    bundleFolder: archiveFolder(site, day, kind),
    // Other tools read the archive's folders, and expect only Parquet there.
    membersFolder: { container: CONTAINERS.state, prefix: `${siteFolder(site)}archive/${day}-${kind}/` },
    extension: 'parquet',
    weights: { min: MIB / 4, max: 32 * MIB },
    describe: (bytes) => ({ size: bytes.length, span: archiver.spanOf(bytes) }),
    merge: (files) => archiver.merge(files, []),
    readPart: async (chunk) =>
      (await blobs.read(CONTAINERS.staging, stagedPartName(site, chunk, task)))?.bytes,
    subtract: (bundle, chunks) => archiver.merge([bundle], chunks),
    release: (chunks) =>
      concurrently(chunks, (chunk) => blobs.remove(CONTAINERS.staging, stagedPartName(site, chunk, task))),
  };
}
