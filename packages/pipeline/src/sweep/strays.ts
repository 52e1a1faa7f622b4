import { concurrently } from '../batches.ts';
import { discardChunk } from '../chunks/discard.ts';
import { readResults } from '../chunks/results.ts';
import { parseStagedName } from '../chunks/staging.ts';
import { deadAmong, familyOf, runOf } from '../ledger/family.ts';
import { CONTAINERS } from '../names.ts';
import { siteWithKey } from '../sites/registry.ts';
import type { Pipeline } from '../types.ts';
import { schedule } from '../work/board.ts';
import { notifyShelves } from '../work/hints.ts';
import type { Survey } from './survey.ts';

const AGE_MS = 10 * 60_000;

/**
 * Deals with staged files that no task owns. A write that timed out can land after its writer has cleaned up,
 * and a worker can die while its twin takes the task off the board.
 */
export async function adoptStrayChunks(p: Pipeline, { startedAt, busyRuns }: Survey): Promise<void> {
  const { items } = await p.storage.blobs.list(CONTAINERS.staging);
  const old = items.filter(({ createdAt }) => createdAt < startedAt - AGE_MS);
  await concurrently(old, async ({ name }) => {
    const staged = parseStagedName(name);
    const site = staged && !busyRuns.has(runOf(staged.chunk)) && (await siteWithKey(p, staged.siteKey));
    if (!site) return;
    const { chunk, isText } = staged;
    if ((await deadAmong(p, site, [chunk])).has(chunk)) return discardChunk(p, site, chunk);
    const results = (await readResults(p, site, familyOf(chunk))).filter((result) => result.chunk === chunk);
    // A chunk that failed keeps its files until somebody asks for it to be reprocessed.
    if (results.some(({ failure }) => failure !== undefined)) return;
    if (isText) await schedule(p, [{ type: 'combine', site, chunk }]);
    else await notifyShelves(p, results);
  });
}
