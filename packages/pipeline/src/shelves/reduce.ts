import type { Pipeline } from '../types.ts';
import { markWrite, schedule, writeBoard } from '../work/board.ts';
import { readHints, removeHints } from '../work/hints.ts';
import type { Task, TaskOf } from '../work/task.ts';
import { headsPartition, readHead, removeUnusedFiles } from './head.ts';
import { restock } from './restock.ts';
import { isPastMonth } from './rollup.ts';
import { archiveFolder, archiveRow, archiveShelf, reportsShelf } from './shelf.ts';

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
export async function compact(
  p: Pipeline,
  task: TaskOf<'compact'>,
  resumed: boolean,
): Promise<Task | undefined> {
  if (resumed) await writeBoard(p, [markWrite(p, { ...task, type: 'prune' })]);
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

/**
 * A file of an earlier try may land after the last try has cleaned up, and other tools would count its rows twice.
 * The sweep starts this some minutes later.
 */
export async function prune(p: Pipeline, { site, day, kind }: TaskOf<'prune'>): Promise<undefined> {
  const head = await readHead(p, headsPartition(site, 'archive'), archiveRow(day, kind));
  await removeUnusedFiles(p, archiveFolder(site, day, kind), head);
  return undefined;
}
