/** The safety net: finds blobs that raised no event, and work that stalled. */
import type { Pipeline } from '../types.ts';
import { schedule } from '../work/board.ts';
import { resumeArchive, reviveStalledWork } from './revive.ts';
import { scan } from './scan.ts';
import { adoptStrayChunks } from './strays.ts';
import { type Survey, surveyBoard } from './survey.ts';
import { watchedContainers } from './watched.ts';

/** Once this resolves, the board is not empty until all that was in the containers has been read. */
export async function sweep(p: Pipeline): Promise<void> {
  await mend(p, true);
  await startPass(p);
}

/** The timer's sweep: it is patient with waiting work, and lets a long pass finish before it starts the next. */
export async function sweepOnTimer(p: Pipeline): Promise<void> {
  if (!(await mend(p, false)).isSweeping) await startPass(p);
}

async function mend(p: Pipeline, onRequest: boolean): Promise<Survey> {
  const survey = await surveyBoard(p, onRequest);
  await reviveStalledWork(p, survey);
  if (p.archiver) await resumeArchive(p, survey);
  await adoptStrayChunks(p, survey);
  return survey;
}

async function startPass(p: Pipeline): Promise<void> {
  const rest = await scan(p, { type: 'sweep', id: p.newId(), containers: await watchedContainers(p) });
  if (rest) await schedule(p, [rest]);
}
