import { readResults } from '../chunks/results.ts';
import { RefusedError } from '../errors.ts';
import { findSource } from '../ledger/delete.ts';
import type { Family, Log, Source } from '../ledger/family.ts';
import { hashSpan, lengthOf, type Span } from '../ledger/fingerprint.ts';
import type { Pipeline } from '../types.ts';
import { schedule } from '../work/board.ts';
import type { Task } from '../work/task.ts';
import { openBlob, readSourceText } from './log-blob.ts';

const GONE =
  'No blob holds this log any more, so it cannot be read again. Its counts stay; upload it again first. To count a shorter version instead, delete this source and upload that.';

/** Asks for a source to be read again, under the site's present settings. */
export async function reprocessSource(p: Pipeline, site: string, id: string): Promise<void> {
  const { family, source } = await findSource(p, site, id);
  const log = family.logs.find((candidate) => candidate.id === source.log);
  if (log?.withdrawn) throw new RefusedError('A corrected version replaced this source. Reprocess that one.');
  const tasks = log ? await tasksForLog(p, family, log) : await tasksForUnread(p, source);
  if (tasks.length === 0) throw new RefusedError(GONE);
  await schedule(p, tasks);
}

async function tasksForUnread(p: Pipeline, { container, blob }: Source): Promise<Task[]> {
  return (await openBlob(p, { container, blob })) ? [{ type: 'reprocess', container, blob }] : [];
}

async function tasksForLog(p: Pipeline, family: Family, log: Log): Promise<Task[]> {
  // After rotation the log may live on under another of its names.
  for (const source of family.sources.filter((source) => source.log === log.id && !source.deleted)) {
    if (await stillHolds(p, source, log)) {
      const { container, blob, entry } = source;
      return [{ type: 'reprocess', container, blob, entry, family: family.id }];
    }
  }
  // A chunk that failed keeps its staged text, so it can be tried again without the blob.
  const results = await readResults(p, family.site, family.id);
  const failed = results.filter(({ chunk, failure }) => failure !== undefined && log.chunks.includes(chunk));
  return failed.map(({ chunk }) => ({ type: 'combine', site: family.site, chunk }));
}

async function stillHolds(p: Pipeline, source: Source, { fingerprint }: Log): Promise<boolean> {
  const blob = source.length === lengthOf(fingerprint) ? await openBlob(p, source) : undefined;
  if (!blob || blob.size < source.blobSize) return false;
  if (blob.info.etag === source.etag) return true;
  const [[start], [end, hash]] = [[0, ''] as Span, ...fingerprint.spans].slice(-2);
  const lastSpan = await readSourceText(p, source, start, end);
  return lastSpan !== undefined && hashSpan(lastSpan) === hash;
}
