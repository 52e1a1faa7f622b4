import { concurrently } from '../batches.ts';
import { discardChunk } from '../chunks/discard.ts';
import { type ChunkResult, readResults, removeResult } from '../chunks/results.ts';
import { retryOnConflict } from '../conflicts.ts';
import { registerSite } from '../sites/registry.ts';
import type { Pipeline, SourceRow } from '../types.ts';
import { notifyShelves } from '../work/hints.ts';
import type { TaskOf } from '../work/task.ts';
import { liveChunks, readFamily } from './family.ts';
import { readListing, writeListing } from './listing.ts';
import { sourceRows } from './source-rows.ts';

/** Brings `sources` into line with a family's ledger, and withdraws the chunks that have left it. */
export async function settle(p: Pipeline, { site, family: id }: TaskOf<'settle'>): Promise<undefined> {
  const dead = await retryOnConflict(async () => {
    const listing = await readListing(p, site, id);
    // Results come before the ledger: the other way round, a new chunk's result would look withdrawn.
    const results = await readResults(p, site, id);
    const family = await readFamily(p, site, id);
    const rows = sourceRows(family, results);
    if (listing.rows.length === 0 && rows.length > 0) await registerSite(p, site);
    logNewFailures(p, site, listing.rows, rows);
    await writeListing(p, site, id, listing, rows);
    const live = liveChunks(family);
    return results.filter(({ chunk }) => !live.has(chunk));
  });
  await withdraw(p, site, dead);
  return undefined;
}

function logNewFailures(p: Pipeline, site: string, before: SourceRow[], after: SourceRow[]): void {
  const known = new Set(before.filter(({ state }) => state === 'failed').map(({ id }) => id));
  for (const { id, state, blob, reason } of after) {
    if (state !== 'failed' || known.has(id)) continue;
    p.log.error(`Logfold source failed: ${JSON.stringify({ site, id, blob, reason })}`);
  }
}

async function withdraw(p: Pipeline, site: string, dead: ChunkResult[]): Promise<void> {
  await notifyShelves(p, dead);
  await concurrently(new Set(dead.map(({ chunk }) => chunk)), (chunk) => discardChunk(p, site, chunk));
  // A result goes last, as it is what tells a later try that there is something to withdraw.
  await concurrently(dead, (result) => removeResult(p, site, result));
}
