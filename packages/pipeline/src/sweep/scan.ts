import type { BlobInfo } from '@logfold/storage';
import { inBatches, TRANSACTION_WRITES_MAX } from '../batches.ts';
import { readReceiptEtags } from '../ingest/receipts.ts';
import { blobKey } from '../names.ts';
import type { Pipeline } from '../types.ts';
import { markWrite, readMarkers, wake, writeBoard } from '../work/board.ts';
import { TURN_MS } from '../work/perform.ts';
import { keyPrefix, type Task, type TaskOf } from '../work/task.ts';

const NEW_BLOBS_PER_TURN = 10_000;

/** Asks for the ingest of each new or changed blob, for one turn. Resolves to the rest of the pass, if any. */
export async function scan(p: Pipeline, task: TaskOf<'sweep'>): Promise<Task | undefined> {
  const deadline = p.now() + TURN_MS;
  let { containers, cursor } = task;
  for (let found = 0; containers.length > 0; ) {
    if (p.now() > deadline || found >= NEW_BLOBS_PER_TURN) return { ...task, containers, cursor };
    const [container] = containers;
    const page = await p.logs.list(container, { cursor });
    const changed = await changedAmong(p, container, page.items);
    for (const batch of inBatches(changed, TRANSACTION_WRITES_MAX)) {
      const tasks = batch.map(({ name }): Task => ({ type: 'ingest', container, blob: name }));
      await writeBoard(
        p,
        tasks.map((ingest, index) => markWrite(p, ingest, { blobEtag: batch[index].etag })),
      );
      await wake(p, tasks);
    }
    found += changed.length;
    cursor = page.cursor;
    if (cursor === undefined) containers = containers.slice(1);
  }
  return undefined;
}

/** Range queries settle a whole page of the listing, with no call for each blob. */
async function changedAmong(p: Pipeline, container: string, blobs: BlobInfo[]): Promise<BlobInfo[]> {
  if (blobs.length === 0) return [];
  const keyed = blobs.map((blob) => ({ blob, key: blobKey(blob.name) }));
  const sorted = keyed.map(({ key }) => key).sort();
  const [from, to] = [sorted[0], `${sorted.at(-1)}~`];
  const read = await readReceiptEtags(p, container, { from, to });
  const unread = keyed.filter(({ blob, key }) => read.get(key) !== blob.etag);
  if (unread.length === 0) return [];

  const prefix = keyPrefix('ingest', container, '');
  const owed = new Map<string, string | undefined>();
  for await (const marker of readMarkers(p, { from: prefix + from, to: prefix + to })) {
    owed.set(marker.key.slice(prefix.length), marker.blobEtag);
  }
  return unread.filter(({ blob, key }) => owed.get(key) !== blob.etag).map(({ blob }) => blob);
}
