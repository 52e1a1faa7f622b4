import { parseChunk } from '@logfold/formats';
import { concurrently } from '../batches.ts';
import { unlessConflict } from '../conflicts.ts';
import { familyOf } from '../ledger/family.ts';
import { CONTAINERS } from '../names.ts';
import type { ArchivePart, Archiver, Pipeline } from '../types.ts';
import { notifyShelves, type ShelfTask } from '../work/hints.ts';
import type { Task, TaskOf } from '../work/task.ts';
import { isLive, onMissingText } from './missing-text.ts';
import { writeResult } from './results.ts';
import { readStagedChunk, removeStagedText, stagingFolder } from './staging.ts';

export function stagedPartName(
  site: string,
  chunk: string,
  { day, kind }: Omit<ArchivePart, 'bytes'>,
): string {
  return `${stagingFolder(site, chunk)}${day}-${kind}.parquet`;
}

/** Turns a staged chunk into Parquet files, which `compact` then moves into the archive. */
export async function archive(p: Pipeline, task: TaskOf<'archive'>): Promise<undefined> {
  const { site, chunk } = task;
  const parts = p.archiver ? await partsOf(p, p.archiver, task) : [];
  if (!parts) return onMissingText(p, task);

  await concurrently(parts, (part) =>
    p.storage.blobs.write(CONTAINERS.staging, stagedPartName(site, chunk, part), part.bytes),
  );
  const shelves = parts.map(({ day, kind }): ShelfTask => ({ type: 'compact', site, day, kind }));
  const isFirst = await unlessConflict(writeResult(p, task, { shelves }, { condition: { ifAbsent: true } }));
  if (!isFirst) await writeResult(p, task, { shelves });

  const next: Task[] = [];
  // In the usual case `sources` has nothing new to show and there is nothing to clean up.
  if (!isFirst || !(await isLive(p, task))) next.push({ type: 'settle', site, family: familyOf(chunk) });
  await notifyShelves(p, [{ chunk, shelves }], next);
  await removeStagedText(p, site, chunk);
  return undefined;
}

async function partsOf(
  p: Pipeline,
  archiver: Archiver,
  { site, chunk }: TaskOf<'archive'>,
): Promise<ArchivePart[] | undefined> {
  const staged = await readStagedChunk(p, site, chunk);
  if (!staged) return undefined;
  const { records } = parseChunk(staged.bytes, staged.state, staged.settings, { details: true });
  return archiver.write(records, { id: chunk, start: staged.start });
}
