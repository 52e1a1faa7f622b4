import { concurrently, inBatches } from '../batches.ts';
import { type ChunkResult, readResults } from '../chunks/results.ts';
import { retryOnConflict } from '../conflicts.ts';
import { NotFoundError } from '../errors.ts';
import { CONTAINERS } from '../names.ts';
import { hasSite, markSiteDeleted } from '../sites/registry.ts';
import type { Pipeline } from '../types.ts';
import { schedule } from '../work/board.ts';
import { TURN_MS } from '../work/perform.ts';
import { originOf, type Task, type TaskOf } from '../work/task.ts';
import { changeFamily, publishLeftovers } from './change.ts';
import {
  type Family,
  type FamilyContent,
  familyOf,
  isOpenChunk,
  type Log,
  ledgerFolder,
  readFamily,
  type Source,
} from './family.ts';

export async function findSource(
  p: Pipeline,
  site: string,
  id: string,
): Promise<{ family: Family; source: Source }> {
  if (/^[0-9a-f]{24}-[0-9a-f]+$/.test(id)) {
    const family = await readFamily(p, site, familyOf(id));
    const source = family.sources.find((candidate) => candidate.id === id && !candidate.deleted);
    if (source) return { family, source };
  }
  throw new NotFoundError('This site has no source with that id. The route `sources` lists the ids.');
}

/**
 * A deleted source stays in the ledger by name and version, so that neither the sweep nor a late event
 * brings it back. Deleting the source that owns a log deletes the log's copies with it.
 */
async function without(
  p: Pipeline,
  family: Family,
  doomed: (source: Source) => boolean,
): Promise<FamilyContent> {
  const { logs, sources } = family;
  const ownerIsDoomed = (owner: string): boolean =>
    sources.some((source) => source.id === owner && doomed(source));
  const gone = new Set(logs.filter(({ owner }) => ownerIsDoomed(owner)).map(({ id }) => id));
  const marked = sources.map((source): Source => {
    const isGone = doomed(source) || gone.has(source.log ?? '');
    return isGone ? { ...source, deleted: true, reason: undefined } : source;
  });
  // An append blob may go on growing, and then only its new lines are to count.
  const mayGrow = (log: string): boolean =>
    sources.some((source) => source.log === log && source.createdAt !== undefined);
  const kept = logs.filter(({ id }) => !gone.has(id) || mayGrow(id));
  const results = kept.some(({ id }) => gone.has(id)) ? await readResults(p, family.site, family.id) : [];
  return { sources: marked, logs: kept.map((log) => (gone.has(log.id) ? emptied(log, results) : log)) };
}

function emptied(log: Log, results: ChunkResult[]): Log {
  const ended = results.filter(({ chunk }) => log.chunks.includes(chunk) && !isOpenChunk(chunk));
  const linesBefore = ended.reduce(
    (sum, { counts }) => sum + (counts?.lines ?? 0),
    log.countsFrom?.linesBefore ?? 0,
  );
  return { ...log, chunks: [], countsFrom: { ...log.resume, linesBefore }, withdrawn: 'deleted' };
}

export async function deleteSource(p: Pipeline, site: string, id: string): Promise<void> {
  await findSource(p, site, id);
  await deleteFrom(p, site, familyOf(id), 'delete', () => (source) => source.id === id);
}

export async function deleteSite(p: Pipeline, site: string): Promise<void> {
  if (!(await hasSite(p, site)))
    throw new NotFoundError('There is no such site. The route `sites` lists them.');
  await schedule(p, [{ type: 'erase', site, before: p.now() }]);
}

/** Deletes the sources that were there when the site was deleted. What was uploaded since then stays. */
export async function erase(p: Pipeline, task: TaskOf<'erase'>, resumed: boolean): Promise<Task | undefined> {
  const { site, before } = task;
  const origin = originOf(task);
  if (resumed) await publishLeftovers(p, origin);
  await markSiteDeleted(p, site);
  const deadline = p.now() + TURN_MS;
  const isOld = (family: Family) => (source: Source) =>
    source.seenAt <= before &&
    !family.sources.some(
      (other) => other.log !== undefined && other.log === source.log && other.seenAt > before,
    );
  const prefix = ledgerFolder(site);
  const page = await p.storage.blobs.list(CONTAINERS.state, { prefix, cursor: task.cursor });
  const ids = page.items.map(({ name }) => name.slice(prefix.length, -'.json'.length));
  const left = ids.filter((id) => id > (task.after ?? ''));
  for (const batch of inBatches(left, 32)) {
    await concurrently(batch, (id) => deleteFrom(p, site, id, origin, isOld));
    if (p.now() > deadline) return { ...task, after: batch.at(-1) };
  }
  return page.cursor === undefined ? undefined : { ...task, cursor: page.cursor };
}

function deleteFrom(
  p: Pipeline,
  site: string,
  id: string,
  origin: string,
  choose: (family: Family) => (source: Source) => boolean,
): Promise<void> {
  return retryOnConflict(async () => {
    const family = await readFamily(p, site, id);
    const chosen = choose(family);
    const doomed = (source: Source): boolean => !source.deleted && chosen(source);
    if (family.sources.some(doomed)) await changeFamily(p, family, origin, () => without(p, family, doomed));
  });
}
