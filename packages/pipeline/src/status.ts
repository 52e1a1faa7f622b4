import { concurrently } from './batches.ts';
import { familyOf } from './ledger/family.ts';
import { readTotals } from './ledger/listing.ts';
import { siteNames } from './sites/registry.ts';
import type { Pipeline, Status } from './types.ts';
import { readMarkers } from './work/board.ts';
import { keyOf, keyPrefix, type Task } from './work/task.ts';

/** Keeps `status` quick under a huge backlog. */
const PENDING_COUNTED_MAX = 10_000;
const LISTED_MAX = 20;

export async function readStatus(p: Pipeline): Promise<Status> {
  let idle = true;
  const pending = new Set<string>();
  const retrying: Status['retrying'] = [];
  // Tidying and pruning change no answer, so nobody waits for them.
  for await (const { key, task, error } of readMarkers(p, { to: keyPrefix('tidy') })) {
    idle = false;
    const source = sourceOf(task);
    if (source) pending.add(source);
    if (error && retrying.length < LISTED_MAX) retrying.push({ task: key, error });
    if (pending.size === PENDING_COUNTED_MAX) break;
  }
  const sites = await siteNames(p);
  const totals = await concurrently(sites, (site) => readTotals(p, site));
  return {
    idle,
    pending: pending.size,
    failed: totals.reduce((sum, { failed }) => sum + failed, 0),
    failedSites: sites.filter((_, index) => totals[index].failed > 0).slice(0, LISTED_MAX),
    retrying,
  };
}

function sourceOf(task: Task): string | undefined {
  if ('blob' in task) return keyOf(task);
  if ('chunk' in task) return `${task.site}/${familyOf(task.chunk)}`;
  return task.type === 'settle' ? `${task.site}/${task.family}` : undefined;
}
