import { listAll } from '@logfold/storage';
import { collect, concurrently } from '../batches.ts';
import { CONTAINERS } from '../names.ts';
import type { Pipeline } from '../types.ts';
import { removePartials } from './partials.ts';
import { stagingFolder } from './staging.ts';

/** Removes the partials and staged files of a chunk that is not in the ledger. */
export async function discardChunk(p: Pipeline, site: string, chunk: string): Promise<void> {
  await removePartials(p, site, chunk);
  const staged = await collect(listAll(p.storage.blobs, CONTAINERS.staging, stagingFolder(site, chunk)));
  await concurrently(staged, ({ name }) => p.storage.blobs.remove(CONTAINERS.staging, name));
}
