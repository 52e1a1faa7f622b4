/** The safety net: finds blobs that raised no event, and work that stalled. */
import { rowsStartingWith } from '../names.ts';
import type { Pipeline } from '../types.ts';
import { readMarkers, schedule } from '../work/board.ts';
import { keyPrefix } from '../work/task.ts';
import { reviveStalledWork } from './revive.ts';
import { scan } from './scan.ts';
import { watchedContainers } from './watched.ts';

/** Once this resolves, the board is not empty until all that was in the containers has been read. */
export async function sweep(p: Pipeline): Promise<void> {
  await reviveStalledWork(p, true);
  await startPass(p);
}

/** The timer's sweep: it is patient with waiting work, and lets a long pass finish before it starts the next. */
export async function sweepOnTimer(p: Pipeline): Promise<void> {
  await reviveStalledWork(p, false);
  const passes = readMarkers(p, rowsStartingWith(keyPrefix('sweep')));
  if ((await passes.next()).done) await startPass(p);
}

async function startPass(p: Pipeline): Promise<void> {
  const rest = await scan(p, { type: 'sweep', id: p.newId(), containers: await watchedContainers(p) });
  if (rest) await schedule(p, [rest]);
}
