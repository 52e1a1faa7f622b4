import { concurrently } from '../batches.ts';
import { discardChunk } from '../chunks/discard.ts';
import { deadAmong, runOf } from '../ledger/family.ts';
import { CONTAINERS, siteKey } from '../names.ts';
import { siteNames } from '../sites/registry.ts';
import type { Pipeline } from '../types.ts';
import type { Task } from '../work/task.ts';

const AGE_MS = 10 * 60_000;

/**
 * Removes staged text that nothing will read: a write that timed out can land after its writer has cleaned
 * up. `owed` is the board as it was read from the time `since`.
 */
export async function removeStrayChunks(p: Pipeline, owed: Task[], since: number): Promise<void> {
  const busyRuns = new Set(
    owed.map((task) => ('chunk' in task ? runOf(task.chunk) : 'run' in task && task.run)),
  );
  const { items } = await p.storage.blobs.list(CONTAINERS.staging);
  const suspects = items
    .filter(({ createdAt }) => createdAt < since - AGE_MS)
    .map(({ name }) => name.split('/'))
    .filter(([, chunk]) => chunk && !busyRuns.has(runOf(chunk)));
  if (suspects.length === 0) return;
  for (const site of await siteNames(p)) {
    const chunks = suspects.filter(([key]) => key === siteKey(site)).map(([, chunk]) => chunk);
    await concurrently(await deadAmong(p, site, chunks), (chunk) => discardChunk(p, site, chunk));
  }
}
