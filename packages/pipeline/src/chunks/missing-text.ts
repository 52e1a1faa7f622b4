import { deadAmong, familyOf } from '../ledger/family.ts';
import type { Pipeline } from '../types.ts';
import { schedule } from '../work/board.ts';
import { discardChunk } from './discard.ts';
import { type ChunkTask, writeFailure } from './results.ts';

const LOST =
  'Part of this log was removed from the staging container before it was read. Reprocess the source.';

export async function isLive(p: Pipeline, { site, chunk }: ChunkTask): Promise<boolean> {
  return (await deadAmong(p, site, [chunk])).size === 0;
}

/** A chunk's text is gone when it was read already, when it was withdrawn, or when somebody deleted it. */
export async function onMissingText(p: Pipeline, task: ChunkTask): Promise<undefined> {
  const { site, chunk } = task;
  if (await isLive(p, task)) await writeFailure(p, task, LOST);
  else await discardChunk(p, site, chunk);
  await schedule(p, [{ type: 'settle', site, family: familyOf(chunk) }]);
  return undefined;
}
