/** What the blob, queue and poison-queue triggers call. */
import { archive } from './chunks/archive.ts';
import { combine } from './chunks/combine.ts';
import { writeFailure } from './chunks/results.ts';
import { giveUpIngest, ingest } from './ingest/ingest.ts';
import { publish } from './ledger/change.ts';
import { erase } from './ledger/delete.ts';
import { familyOf } from './ledger/family.ts';
import { settle } from './ledger/settle.ts';
import { compact, prune, reduce } from './shelves/reduce.ts';
import { rollUp } from './shelves/rollup.ts';
import { checkVersion } from './stored.ts';
import { scan } from './sweep/scan.ts';
import { isReserved } from './sweep/watched.ts';
import type { Pipeline } from './types.ts';
import { markWrite, readMarker, schedule, wake, writeBoard } from './work/board.ts';
import { finish, perform } from './work/perform.ts';
import { keyOf, type Task } from './work/task.ts';

function run(p: Pipeline, task: Task, resumed: boolean): Promise<Task | undefined> {
  switch (task.type) {
    case 'sweep':
      return scan(p, task);
    case 'erase':
      return erase(p, task, resumed);
    case 'ingest':
    case 'reprocess':
      return ingest(p, task, resumed);
    case 'publish':
      return publish(p, task);
    case 'combine':
      return combine(p, task);
    case 'archive':
      return archive(p, task);
    case 'settle':
      return settle(p, task);
    case 'reduce':
      return reduce(p, task);
    case 'compact':
      return compact(p, task, resumed);
    case 'prune':
      return prune(p, task);
    case 'rollup':
    case 'tidy':
      return rollUp(p, task, resumed);
  }
}

export async function onBlobEvent(p: Pipeline, container: string, blob: string): Promise<void> {
  if (isReserved(container)) return;
  const task: Task = { type: 'ingest', container, blob };
  await writeBoard(p, [markWrite(p, task)]);
  // An event has no id. Under one name, the host's next try takes over from a try that died.
  await perform(p, keyOf(task), 'blob event', (owed, resumed) => run(p, owed, resumed));
}

export async function onMessage(p: Pipeline, body: unknown, messageId: string): Promise<void> {
  const key = keyIn(p, body);
  if (key) await perform(p, key, messageId, (task, resumed) => run(p, task, resumed));
}

/** A task that belongs to one source fails that source. Any other stays on the board for the sweep to retry. */
export async function onPoisonMessage(p: Pipeline, body: unknown): Promise<void> {
  const key = keyIn(p, body);
  const marker = key ? await readMarker(p, key) : undefined;
  if (!marker) return;
  const { task } = marker;
  // What is owed now has not failed: it was asked for since, or no try got as far as starting it.
  if (marker.triedStamp !== marker.stamp) return wake(p, [task]);
  const cause = marker.error || 'the worker stopped, perhaps for lack of memory or time';
  const reason = `The ${task.type} step failed on every try (${cause}). Once the cause is cured, reprocess this source.`;
  if ('blob' in task) {
    await giveUpIngest(p, task, reason);
  } else if ('chunk' in task && (await writeFailure(p, task, reason))) {
    await schedule(p, [{ type: 'settle', site: task.site, family: familyOf(task.chunk) }]);
  } else {
    p.log.error(`Logfold will keep trying ${marker.key}: ${JSON.stringify(cause)}`);
    return;
  }
  await finish(p, marker);
}

function keyIn(p: Pipeline, body: unknown): string | undefined {
  const { version, task } = Object(body);
  if (typeof version === 'number') checkVersion(version);
  if (typeof task === 'string' && /^[a-x]-[\w|~!.=-]{1,510}$/.test(task)) return task;
  p.log.warn('Dropped a queue message that Logfold did not send.');
  return undefined;
}
