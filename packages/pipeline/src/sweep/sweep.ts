/** The safety net: finds blobs that raised no event, and work that stalled. */
import { collect } from '../batches.ts';
import type { Pipeline } from '../types.ts';
import { type Marker, readMarkers, schedule } from '../work/board.ts';
import { HINT_PREFIX } from '../work/hints.ts';
import { resumeArchive, reviveStalledWork } from './revive.ts';
import { scan } from './scan.ts';
import { adoptStrayChunks } from './strays.ts';
import { watchedContainers } from './watched.ts';

/** Once this resolves, the board is not empty until all that was in the containers has been read. */
export async function sweep(p: Pipeline): Promise<void> {
  await mend(p, true);
  await startPass(p);
}

/** The timer's sweep: it is patient with waiting work, and lets a long pass finish before it starts the next. */
export async function sweepOnTimer(p: Pipeline): Promise<void> {
  const board = await mend(p, false);
  if (!board.some(({ task }) => task.type === 'sweep')) await startPass(p);
}

async function mend(p: Pipeline, onRequest: boolean): Promise<Marker[]> {
  const since = p.now();
  const board = await collect(readMarkers(p, { to: HINT_PREFIX }));
  await reviveStalledWork(p, board, onRequest);
  if (p.archiver) await resumeArchive(p, board);
  await adoptStrayChunks(
    p,
    board.map(({ task }) => task),
    since,
  );
  return board;
}

async function startPass(p: Pipeline): Promise<void> {
  const rest = await scan(p, { type: 'sweep', id: p.newId(), containers: await watchedContainers(p) });
  if (rest) await schedule(p, [rest]);
}
