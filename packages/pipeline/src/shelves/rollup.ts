/** Rolls the days of each past month up into coarser segments. A rollup only makes long ranges faster. */
import { coarsenSegment, mergeSegments } from '@logfold/aggregates';
import { ConflictError } from '@logfold/storage';
import { collect, concurrently, inBatches } from '../batches.ts';
import { rowsStartingWith, siteKey } from '../names.ts';
import type { Pipeline } from '../types.ts';
import { markWrite, readMarkers, writeBoard } from '../work/board.ts';
import { TURN_MS } from '../work/perform.ts';
import { keyPrefix, type Task, type TaskOf } from '../work/task.ts';
import {
  type Bundle,
  FileGoneError,
  headsPartition,
  readFile,
  readHeads,
  removeUnusedFiles,
  writeFile,
  writeHead,
} from './head.ts';
import { changedDays, type Month, monthOf, readMonths } from './months.ts';
import { describeReports, reportsFolder, SEGMENT_WEIGHTS, weightOf } from './shelf.ts';

/** Fewer days than this are read as fast by themselves, and are not worth rebuilding a month for at once. */
const FEW_DAYS = 3;

/** Whether the site has reports in a later month. The newest month still changes too often to roll up. */
export async function isPastMonth(p: Pipeline, site: string, day: string): Promise<boolean> {
  const later = readHeads(p, headsPartition(site, 'reports'), { from: `${monthOf(day)}-32` });
  return !(await later.next()).done;
}

/** `rollup` does what is urgent. It leaves the rest to `tidy`, which the sweep starts some minutes later. */
export async function rollUp(
  p: Pipeline,
  task: TaskOf<'rollup' | 'tidy'>,
  resumed: boolean,
): Promise<Task | undefined> {
  const { site } = task;
  const past = (await readMonths(p, site)).slice(0, -1);
  if (resumed)
    await concurrently(past, ({ rollup }) => removeUnusedFiles(p, reportsFolder(site, rollup.row), rollup));
  const stale = past.filter((month) => changedDays(month) > 0);
  const due = task.type === 'tidy' ? stale : await urgentAmong(p, site, stale);
  if (due.length < stale.length) await writeBoard(p, [markWrite(p, { type: 'tidy', site })]);

  const deadline = p.now() + TURN_MS;
  for (const month of due) {
    try {
      await rebuild(p, site, month);
    } catch (error) {
      const fresh = (await readMonths(p, site)).find(({ rollup }) => rollup.row === month.rollup.row);
      const overtaken = error instanceof FileGoneError && JSON.stringify(fresh) !== JSON.stringify(month);
      if (overtaken || error instanceof ConflictError) return task;
      throw error;
    }
    if (p.now() > deadline) return task;
  }
  return undefined;
}

async function urgentAmong(p: Pipeline, site: string, stale: Month[]): Promise<Month[]> {
  if (stale.length === 0 || (stale.length === 1 && changedDays(stale[0]) < FEW_DAYS)) return [];
  const owed = await collect(readMarkers(p, rowsStartingWith(keyPrefix('reduce', siteKey(site), ''))));
  const waiting = owed
    .filter(({ holder }) => holder === undefined)
    .map(({ task }) => task as TaskOf<'reduce'>);
  // A reducer that is yet to start will ask for the rollup again.
  const busy = new Set(waiting.map(({ day }) => monthOf(day)));
  return stale.filter(({ rollup }) => !busy.has(rollup.row));
}

async function rebuild(p: Pipeline, site: string, { rollup, days }: Month): Promise<void> {
  const folder = reportsFolder(site, rollup.row);
  const files = days.flatMap(({ row, bundles }) => bundles.map(({ file }) => ({ day: row, file })));
  const bundles: Bundle[] = [];
  let waiting: Uint8Array[] = [];
  let weight = 0;
  const write = async (bytes: Uint8Array): Promise<void> => {
    bundles.push({ file: await writeFile(p, folder, rollup, 'segment', bytes), ...describeReports(bytes) });
  };
  for (const batch of inBatches(days.length < FEW_DAYS ? [] : files, 4)) {
    for (const bytes of await concurrently(batch, ({ day, file }) =>
      readFile(p, reportsFolder(site, day), file),
    )) {
      const coarse = coarsenSegment(bytes);
      const added = weightOf(describeReports(coarse));
      if (waiting.length > 0 && weight + added > SEGMENT_WEIGHTS.max) {
        await write(mergeSegments(waiting));
        [waiting, weight] = [[], 0];
      }
      waiting.push(coarse);
      weight += added;
    }
  }
  if (waiting.length > 0) await write(mergeSegments(waiting));
  const basis = Object.fromEntries(days.map(({ row, generation }) => [row, generation]));
  await removeUnusedFiles(
    p,
    folder,
    await writeHead(p, headsPartition(site, 'reports'), rollup, { bundles, basis }),
  );
}
