import { concurrently } from '../batches.ts';
import { rowsStartingWith } from '../names.ts';
import type { Pipeline } from '../types.ts';
import { type Marker, readMarkers, schedule, updateMarker, wake } from '../work/board.ts';
import { HINT_PREFIX } from '../work/hints.ts';
import { keyOf, keyPrefix, type Task } from '../work/task.ts';

const MINUTE_MS = 60_000;
const PATIENCE_MS = { min: 5 * MINUTE_MS, max: 60 * MINUTE_MS, onRequest: 10_000 };
const REVIVED_MAX = 1000;

/** Sends a new message for work whose worker died, or whose message seems lost. */
export async function reviveStalledWork(p: Pipeline, board: Marker[], onRequest: boolean): Promise<void> {
  const stalled = board.filter((marker) => isStalled(marker, p.now(), onRequest));
  // The later stages come first: a backlog of blobs that merely wait their turn must not crowd them out.
  await concurrently(stalled.slice(-REVIVED_MAX), async (marker) => {
    if (await updateMarker(p, marker, { heldUntil: 0, sentAt: p.now() })) await wake(p, [marker.task]);
  });
}

/** Sources that were deleted while the archive was off have left hints for it. */
export async function resumeArchive(p: Pipeline, board: Marker[]): Promise<void> {
  const owed = new Set(board.map(({ key }) => key));
  const forgotten: Task[] = [];
  for await (const { task } of readMarkers(p, rowsStartingWith(HINT_PREFIX + keyPrefix('compact')))) {
    if (!owed.has(keyOf(task))) forgotten.push(task);
  }
  await schedule(p, forgotten);
}

function isStalled({ heldUntil, markedAt, sentAt }: Marker, now: number, onRequest: boolean): boolean {
  if (heldUntil) return heldUntil < now;
  // The wait doubles each time, so that a long queue does not fill up with repeats.
  const patience = Math.min(Math.max(sentAt - markedAt, PATIENCE_MS.min), PATIENCE_MS.max);
  return now - sentAt > (onRequest ? PATIENCE_MS.onRequest : patience);
}
