/** What became of each chunk, in one row for `combine` and one for `archive`, partitioned by family. */
import type { LineCounts, RejectedLine } from '@logfold/formats';
import { type Condition, queryAll, type TableWrite } from '@logfold/storage';
import { collect } from '../batches.ts';
import { unlessConflict } from '../conflicts.ts';
import { familyOf } from '../ledger/family.ts';
import { siteKey, TABLES } from '../names.ts';
import { fromEntity, toProperties } from '../stored.ts';
import type { Pipeline } from '../types.ts';
import type { ShelfTask } from '../work/hints.ts';
import type { TaskOf } from '../work/task.ts';

export type ChunkTask = TaskOf<'combine' | 'archive'>;

interface Outcome {
  /** Where the chunk's output goes, and so where it must be withdrawn from. */
  shelves: ShelfTask[];
  counts?: LineCounts;
  failure?: string;
}

export interface ChunkResult extends Outcome {
  chunk: string;
  row: string;
  etag: string;
}

/** Rejected lines are bulky and seldom wanted. Their rows sort after the results, which start with hex. */
const REJECTS_PREFIX = 'rejects|';

function partitionOf(site: string, id: string): string {
  return `${siteKey(site)}|${familyOf(id)}`;
}

function rowOf({ chunk, type }: ChunkTask): string {
  return `${chunk}|${type}`;
}

export async function writeResult(
  p: Pipeline,
  task: ChunkTask,
  outcome: Outcome,
  { rejects = [], condition }: { rejects?: RejectedLine[]; condition?: Condition } = {},
): Promise<string[]> {
  const writes: TableWrite[] = [
    { action: 'put', row: rowOf(task), properties: toProperties(outcome), condition },
  ];
  if (rejects.length > 0) {
    writes.push({ action: 'put', row: REJECTS_PREFIX + task.chunk, properties: toProperties(rejects) });
  }
  return p.storage.tables.commit(TABLES.chunks, partitionOf(task.site, task.chunk), writes);
}

/** Never overwrites a result. Resolves to false if the task had in fact succeeded. */
export async function writeFailure(p: Pipeline, task: ChunkTask, failure: string): Promise<boolean> {
  await unlessConflict(writeResult(p, task, { shelves: [], failure }, { condition: { ifAbsent: true } }));
  const entity = await p.storage.tables.get(TABLES.chunks, partitionOf(task.site, task.chunk), rowOf(task));
  return !entity || fromEntity<Outcome>(entity).failure !== undefined;
}

export async function readResults(p: Pipeline, site: string, family: string): Promise<ChunkResult[]> {
  const range = { to: REJECTS_PREFIX };
  const entities = await collect(queryAll(p.storage.tables, TABLES.chunks, partitionOf(site, family), range));
  return entities.map((entity) => {
    const { row, etag } = entity;
    return { ...fromEntity<Outcome>(entity), chunk: row.split('|')[0], row, etag };
  });
}

export async function readRejects(p: Pipeline, site: string, chunk: string): Promise<RejectedLine[]> {
  const entity = await p.storage.tables.get(TABLES.chunks, partitionOf(site, chunk), REJECTS_PREFIX + chunk);
  return entity ? fromEntity(entity) : [];
}

/** A result that was written again since it was read stays, for the `settle` that its writer asks for. */
export async function removeResult(
  p: Pipeline,
  site: string,
  { chunk, row, etag, counts }: ChunkResult,
): Promise<void> {
  const partition = partitionOf(site, chunk);
  if (counts?.rejected) await p.storage.tables.remove(TABLES.chunks, partition, REJECTS_PREFIX + chunk);
  await unlessConflict(
    p.storage.tables.commit(TABLES.chunks, partition, [
      { action: 'remove', row, condition: { ifMatch: etag } },
    ]),
  );
}
