import type { Pipeline } from '../types.ts';
import { schedule } from '../work/board.ts';
import { readHints, removeHints } from '../work/hints.ts';
import type { Task, TaskOf } from '../work/task.ts';
import { restock } from './restock.ts';
import { isPastMonth } from './rollup.ts';
import { archiveShelf, reportsShelf } from './shelf.ts';

/** Merges the partials that wait for a day into its reports, and takes out those that were withdrawn. */
export async function reduce(p: Pipeline, task: TaskOf<'reduce'>): Promise<Task | undefined> {
  const { site, day } = task;
  const { hints, more } = await readHints(p, task);
  if (hints.length === 0) return undefined;
  const head = await restock(
    p,
    reportsShelf(p, task),
    hints.map(({ chunk }) => chunk),
  );
  // A new day may be the first of a month, which makes the month before it a past one.
  const wantsRollup = !p.digester && (head.generation === 1 || (await isPastMonth(p, site, day)));
  if (wantsRollup) await schedule(p, [{ type: 'rollup', site }]);
  await removeHints(p, hints);
  return more ? task : undefined;
}

/** The same for a day and kind of the archive. While the archive is off, its hints wait. */
export async function compact(p: Pipeline, task: TaskOf<'compact'>): Promise<Task | undefined> {
  const { hints, more } = await readHints(p, task);
  if (hints.length === 0 || !p.archiver) return undefined;
  await restock(
    p,
    archiveShelf(p, p.archiver, task),
    hints.map(({ chunk }) => chunk),
  );
  await removeHints(p, hints);
  return more ? task : undefined;
}
