import { familyOf } from '../ledger/family.ts';
import type { Digest, Pipeline } from '../types.ts';
import { notifyShelves, type ShelfTask } from '../work/hints.ts';
import type { Task, TaskOf } from '../work/task.ts';
import { digestChunk } from './digest.ts';
import { onMissingText } from './missing-text.ts';
import { writePartials } from './partials.ts';
import { writeResult } from './results.ts';
import { readStagedChunk, removeStagedText } from './staging.ts';

/** Turns a staged chunk into partial aggregates, and tells the reducers of its days. */
export async function combine(p: Pipeline, task: TaskOf<'combine'>): Promise<undefined> {
  const { site, chunk } = task;
  const digest = await digestOf(p, task);
  if (!digest) return onMissingText(p, task);

  await writePartials(p, site, chunk, digest.partials);
  const shelves = digest.partials.map(({ day }): ShelfTask => ({ type: 'reduce', site, day }));
  await writeResult(p, task, { shelves, counts: digest.counts }, { rejects: digest.rejects });

  const next: Task[] = [{ type: 'settle', site, family: familyOf(chunk) }];
  if (p.archiver) next.push({ type: 'archive', site, chunk });
  await notifyShelves(p, [{ chunk, shelves }], next);
  if (!p.archiver) await removeStagedText(p, site, chunk);
  return undefined;
}

async function digestOf(p: Pipeline, { site, chunk }: TaskOf<'combine'>): Promise<Digest | undefined> {
  if (p.digester) return p.digester.take(chunk);
  const staged = await readStagedChunk(p, site, chunk);
  return staged && digestChunk(staged);
}
