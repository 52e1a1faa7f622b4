import { concurrently } from '../batches.ts';
import { rowsStartingWith } from '../names.ts';
import type { Pipeline } from '../types.ts';
import { readMarkers, schedule, updateMarker, wake } from '../work/board.ts';
import { HINT_PREFIX } from '../work/hints.ts';
import { keyOf, keyPrefix, type Task } from '../work/task.ts';
import type { Survey } from './survey.ts';

export async function reviveStalledWork(p: Pipeline, { stalled }: Survey): Promise<void> {
  await concurrently(stalled, async (marker) => {
    if (await updateMarker(p, marker, { heldUntil: 0, sentAt: p.now() })) await wake(p, [marker.task]);
  });
}

/** Sources that were deleted while the archive was off have left hints for it. */
export async function resumeArchive(p: Pipeline, { compactions }: Survey): Promise<void> {
  const forgotten = new Map<string, Task>();
  for await (const { task } of readMarkers(p, rowsStartingWith(HINT_PREFIX + keyPrefix('compact')))) {
    if (!compactions.has(keyOf(task))) forgotten.set(keyOf(task), task);
  }
  await schedule(p, [...forgotten.values()]);
}
