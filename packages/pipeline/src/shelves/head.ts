/**
 * A shelf is a few immutable files, called bundles, and one table row, its head, that says which of them
 * are current. Each day of a site's reports is a shelf, and so is each day and kind of its archive.
 */
import type { SegmentInfo } from '@logfold/aggregates';
import { listAll, queryAll, type RowRange } from '@logfold/storage';
import { collect, concurrently } from '../batches.ts';
import { unchangedSince } from '../conflicts.ts';
import { siteKey, TABLES } from '../names.ts';
import { fromEntity, toProperties } from '../stored.ts';
import type { Pipeline, Span } from '../types.ts';

export interface Bundle {
  file: string;
  size: number;
  /** Of a bundle of reports. */
  info?: SegmentInfo;
  /** Of a bundle of the archive. */
  span?: Span;
  /** It holds only last lines without a line end, which are likely to be withdrawn. */
  open?: true;
}

/** A head is never deleted, only emptied: a slow worker could otherwise create it anew from an old view. */
export interface Head {
  row: string;
  etag?: string;
  /** Goes up by one with each write. */
  generation: number;
  bundles: Bundle[];
  /** The file that lists each bundle's chunks. */
  members?: string;
  /** Of a month's rollup: the generation of each day that it was made from. */
  basis?: Record<string, number>;
}

export interface Folder {
  container: string;
  prefix: string;
}

export function headsPartition(site: string, of: 'reports' | 'archive'): string {
  return `${siteKey(site)}|${of}`;
}

export function emptyHead(row: string): Head {
  return { row, generation: 0, bundles: [] };
}

export async function readHead(p: Pipeline, partition: string, row: string): Promise<Head> {
  const entity = await p.storage.tables.get(TABLES.shelves, partition, row);
  return entity ? { ...fromEntity<Head>(entity), row, etag: entity.etag } : emptyHead(row);
}

export async function* readHeads(p: Pipeline, partition: string, range?: RowRange): AsyncGenerator<Head> {
  for await (const entity of queryAll(p.storage.tables, TABLES.shelves, partition, range)) {
    yield { ...fromEntity<Head>(entity), row: entity.row, etag: entity.etag };
  }
}

/** Throws ConflictError if the head was written since it was read. */
export async function writeHead(
  p: Pipeline,
  partition: string,
  read: Head,
  content: Pick<Head, 'bundles' | 'members' | 'basis'>,
): Promise<Head> {
  const stored = { generation: read.generation + 1, ...content };
  const [etag] = await p.storage.tables.commit(TABLES.shelves, partition, [
    { action: 'put', row: read.row, properties: toProperties(stored), condition: unchangedSince(read.etag) },
  ]);
  return { ...stored, row: read.row, etag };
}

/** Writes a file for the head that is to follow `read`. Its name starts with that head's generation. */
export async function writeFile(
  p: Pipeline,
  folder: Folder,
  read: Head,
  extension: string,
  bytes: Uint8Array,
): Promise<string> {
  const file = `${read.generation + 1}-${p.newId()}.${extension}`;
  await p.storage.blobs.write(folder.container, folder.prefix + file, bytes);
  return file;
}

/** The file was removed after its head was read, or is lost. */
export class FileGoneError extends Error {
  override name = 'FileGoneError';
}

export async function readFile(
  p: Pipeline,
  { container, prefix }: Folder,
  file: string,
  range?: { offset: number; length: number },
): Promise<Uint8Array> {
  const stored = await p.storage.blobs.read(container, prefix + file, { range });
  if (!stored) throw new FileGoneError(`The blob ${container}/${prefix}${file} is missing.`);
  return stored.bytes;
}

/** A file made for this generation or an earlier one, that this head does not name, no head ever will. */
export async function removeUnusedFiles(
  p: Pipeline,
  { container, prefix }: Folder,
  head: Head,
): Promise<void> {
  const used = new Set([head.members, ...head.bundles.map(({ file }) => file)]);
  const files = (await collect(listAll(p.storage.blobs, container, prefix))).map(({ name }) =>
    name.slice(prefix.length),
  );
  const unused = files.filter((file) => !used.has(file) && Number.parseInt(file, 10) <= head.generation);
  await concurrently(unused, (file) => p.storage.blobs.remove(container, prefix + file));
}
