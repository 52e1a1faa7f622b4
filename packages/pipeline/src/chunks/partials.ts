/** A chunk's aggregates for each day. They stay, so that a day can be rebuilt when another chunk leaves it. */
import { queryAll, readLargeValue, writeLargeValue } from '@logfold/storage';
import { collect, concurrently } from '../batches.ts';
import { siteKey, TABLES } from '../names.ts';
import type { Digest, Pipeline } from '../types.ts';

function partitionOf(site: string, chunk: string): string {
  return `${siteKey(site)}|${chunk}`;
}

export async function writePartials(
  p: Pipeline,
  site: string,
  chunk: string,
  partials: Digest['partials'],
): Promise<void> {
  await concurrently(partials, ({ day, bytes }) =>
    writeLargeValue(p.storage.tables, TABLES.partials, partitionOf(site, chunk), day, bytes),
  );
}

export function readPartial(
  p: Pipeline,
  site: string,
  chunk: string,
  day: string,
): Promise<Uint8Array | undefined> {
  return readLargeValue(p.storage.tables, TABLES.partials, partitionOf(site, chunk), day);
}

export async function removePartials(p: Pipeline, site: string, chunk: string): Promise<void> {
  const partition = partitionOf(site, chunk);
  const entities = await collect(queryAll(p.storage.tables, TABLES.partials, partition, { keysOnly: true }));
  await concurrently(entities, ({ row }) => p.storage.tables.remove(TABLES.partials, partition, row));
}
