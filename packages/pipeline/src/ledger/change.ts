/**
 * A change to the ledger must be followed up: its chunks handed out if it was written, and thrown away if it
 * was not. So a `publish` task goes on the board before the change starts, and whoever runs that task
 * first makes sure that the change can no longer be written late.
 */
import { concurrently } from '../batches.ts';
import { discardChunk } from '../chunks/discard.ts';
import { stagedChunks } from '../chunks/staging.ts';
import { retryOnConflict } from '../conflicts.ts';
import { rowsStartingWith, TABLES } from '../names.ts';
import type { Pipeline } from '../types.ts';
import { BOARD, markWrite, readMarkers, schedule, writeBoard } from '../work/board.ts';
import { HOLD_MS, whileHolding } from '../work/perform.ts';
import { keyOf, keyPrefix, type Task, type TaskOf } from '../work/task.ts';
import { type Family, type FamilyContent, liveChunks, readFamily, writeFamily } from './family.ts';

type Publish = TaskOf<'publish'>;

/**
 * Writes what `change` gives, which may stage chunks under the id of the run. Throws ConflictError if the
 * family was written since it was read. `origin` lets a later try find this one with `publishLeftovers`.
 */
export async function changeFamily(
  p: Pipeline,
  family: Family,
  origin: string,
  change: (run: string) => Promise<FamilyContent>,
): Promise<void> {
  const { site, id, revision } = family;
  const task: Publish = { type: 'publish', site, family: id, origin, run: p.newId(), revision };
  await writeBoard(p, [markWrite(p, task, { holder: origin, heldUntil: p.now() + HOLD_MS })]);
  let content: FamilyContent;
  try {
    content = await whileHolding(p, keyOf(task), () => change(task.run));
    await writeFamily(p, family, content);
  } catch (error) {
    await publish(p, task);
    await unmark(p, task);
    throw error;
  }
  await handOut(p, task, content);
  await unmark(p, task);
}

/** Follows up a change of which it is not known whether it was written. */
export async function publish(p: Pipeline, task: Publish): Promise<undefined> {
  const family = await retryOnConflict(async () => {
    const current = await readFamily(p, task.site, task.family);
    if (current.revision === task.revision) await writeFamily(p, current, current);
    return current;
  });
  const live = liveChunks(family);
  const dead = (await stagedChunks(p, task.site, runPrefix(task))).filter((chunk) => !live.has(chunk));
  await concurrently(dead, (chunk) => discardChunk(p, task.site, chunk));
  await handOut(p, task, family);
  return undefined;
}

/** Follows up the changes of an earlier try at once, rather than when their holds run out. */
export async function publishLeftovers(p: Pipeline, origin: string): Promise<void> {
  for await (const marker of readMarkers(p, rowsStartingWith(keyPrefix('publish', origin, '')))) {
    await publish(p, marker.task as Publish);
    await unmark(p, marker.task);
  }
}

function runPrefix({ family, run }: Publish): string {
  return `${family}-${run}-`;
}

function handOut(p: Pipeline, task: Publish, content: FamilyContent): Promise<void> {
  const { site, family } = task;
  const chunks = [...liveChunks(content)].filter((chunk) => chunk.startsWith(runPrefix(task)));
  return schedule(p, [
    { type: 'settle', site, family },
    ...chunks.map((chunk): Task => ({ type: 'combine', site, chunk })),
  ]);
}

function unmark(p: Pipeline, task: Task): Promise<void> {
  return p.storage.tables.remove(TABLES.work, BOARD, keyOf(task));
}
