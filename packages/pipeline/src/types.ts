import type { SiteSegments } from '@logfold/aggregates';
import type { Kind, LineCounts, ReaderState, Records, RejectedLine, SiteSettings } from '@logfold/formats';
import type { BlobStore, Storage } from '@logfold/storage';

/** A chunk with all that is needed to parse it. */
export interface StagedChunk {
  bytes: Uint8Array;
  /** Its offset in the log's text. */
  start: number;
  state: ReaderState;
  settings: SiteSettings;
}

/** What parsing and folding a chunk gives. It can cross a thread boundary. */
export interface Digest {
  counts: LineCounts;
  rejects: RejectedLine[];
  partials: { day: string; bytes: Uint8Array }[];
}

/** Stands in for the staging container in a single process that reads its logs, reports once and ends. */
export interface Digester {
  /** Resolves when there is room for another chunk. */
  accept(id: string, chunk: StagedChunk): Promise<void>;
  take(id: string): Promise<Digest | undefined>;
  /** The buffers of chunks that it is done with, to be filled again. */
  spareBuffers: ArrayBuffer[];
}

/** Writes Parquet. Every row carries the id of its chunk, so that the chunk can be withdrawn. */
export interface Archiver {
  /** One file for each kind and UTC day. `start` is the chunk's offset in its log. */
  write(records: Records, chunk: { id: string; start: number }): Promise<ArchivePart[]>;
  /** Joins files of one kind and day, leaving out the rows of the named chunks. */
  merge(files: Uint8Array[], withoutChunks: string[]): Promise<Uint8Array>;
  spanOf(file: Uint8Array): Span;
}

export interface ArchivePart {
  kind: Kind;
  day: string;
  bytes: Uint8Array;
}

export interface Logger {
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

/** All that the pipeline knows of the world. */
export interface Pipeline {
  /** The account for state. */
  storage: Storage;
  /** The account that holds the logs. */
  logs: Pick<BlobStore, 'listContainers' | 'list' | 'stat' | 'read'>;
  /** Names of watched containers; `*` matches any run of characters. */
  containers: string[];
  chunkBytes: number;
  /** Absent when the archive is off. */
  archiver?: Archiver;
  digester?: Digester;
  log: Logger;
  now(): number;
  /** 16 random hex digits. */
  newId(): string;
}

export interface Status {
  idle: boolean;
  pending: number;
  failed: number;
  /** The sites that have failed sources. Up to 20. */
  failedSites: string[];
  /** Work whose last try failed, and that will be tried again. Up to 20. */
  retrying: { task: string; error: string }[];
}

export interface SiteRow {
  name: string;
  count: number;
  first: string | null;
  last: string | null;
}

type SourceState = 'pending' | 'counted' | 'duplicate' | 'replaced' | 'failed';

export interface SourceRow extends LineCounts {
  id: string;
  container: string;
  /** For an entry of a zip file, the blob's name, `!` and the entry's name. */
  blob: string;
  format: string | null;
  state: SourceState;
  reason: string | null;
  /** The original's `blob`. */
  duplicateOf: string | null;
}

export interface SourcesPage extends LineCounts {
  rows: SourceRow[];
  next: string | null;
}

export interface RejectsPage {
  rows: (RejectedLine & { blob: string })[];
  next: string | null;
}

export interface PageRequest {
  cursor?: string;
  limit: number;
}

/** Epoch milliseconds. No row of a file is earlier than `first` or later than `last`. */
export interface Span {
  first: number;
  last: number;
}

export interface ArchiveFile extends Span {
  /** Never reused for other bytes, so it can key a cache. */
  id: string;
  kind: Kind;
  size: number;
  read(): Promise<Uint8Array>;
}

/** `version` changes whenever the content does. */
export type ReportsView = SiteSegments & { version: string };
export type ArchiveView = { files: ArchiveFile[]; version: string };
