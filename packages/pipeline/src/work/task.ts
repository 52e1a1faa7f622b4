import type { Kind } from '@logfold/formats';
import { blobKey, hexHash, QUEUES, siteKey } from '../names.ts';

export interface BlobAddress {
  container: string;
  blob: string;
}

/** Every task can run twice, late, or beside its twin, and leave the same state. */
export type Task =
  | { type: 'sweep'; id: string; containers: string[]; cursor?: string }
  | { type: 'erase'; site: string; before: number; cursor?: string; after?: string }
  | ({ type: 'ingest' } & BlobAddress)
  | ({ type: 'reprocess'; family?: string; entry?: string } & BlobAddress)
  | { type: 'publish'; site: string; family: string; origin: string; run: string; revision: number }
  | { type: 'combine'; site: string; chunk: string }
  | { type: 'archive'; site: string; chunk: string }
  | { type: 'settle'; site: string; family: string }
  | { type: 'reduce'; site: string; day: string }
  | { type: 'compact'; site: string; day: string; kind: Kind }
  | { type: 'rollup'; site: string }
  | { type: 'tidy'; site: string }
  | { type: 'prune'; site: string; day: string; kind: Kind };

export type TaskOf<Type extends Task['type']> = Extract<Task, { type: Type }>;

/**
 * A task only ever causes tasks of a later rank. So a scan in key order, though it is no snapshot,
 * cannot miss work that moves on while it reads.
 */
const STAGES: Record<Task['type'], { rank: string; queue: string }> = {
  sweep: { rank: 'a', queue: QUEUES.ingest },
  erase: { rank: 'b', queue: QUEUES.ingest },
  ingest: { rank: 'c', queue: QUEUES.ingest },
  reprocess: { rank: 'd', queue: QUEUES.ingest },
  publish: { rank: 'e', queue: QUEUES.ingest },
  combine: { rank: 'f', queue: QUEUES.combine },
  archive: { rank: 'g', queue: QUEUES.archive },
  settle: { rank: 'h', queue: QUEUES.reduce },
  reduce: { rank: 'i', queue: QUEUES.reduce },
  compact: { rank: 'j', queue: QUEUES.archive },
  rollup: { rank: 'k', queue: QUEUES.reduce },
  tidy: { rank: 'w', queue: QUEUES.reduce },
  prune: { rank: 'x', queue: QUEUES.archive },
};

export function queueOf(task: Task): string {
  return STAGES[task.type].queue;
}

/** The start of the keys of all tasks of a type, or of those whose subject starts with `parts`. */
export function keyPrefix(type: Task['type'], ...parts: string[]): string {
  return [`${STAGES[type].rank}-${type}`, ...parts].join('|');
}

/** Tasks with one key are one piece of work, however often it is asked for. */
export function keyOf(task: Task): string {
  return keyPrefix(task.type, ...subjectOf(task));
}

/** A short name for a task, under which its next try finds the changes to the ledger that it began. */
export function originOf(task: Task): string {
  return hexHash(keyOf(task), 16);
}

function subjectOf(task: Task): string[] {
  switch (task.type) {
    case 'sweep':
      return [task.id];
    case 'ingest':
      return [task.container, blobKey(task.blob)];
    case 'reprocess':
      return [task.container, blobKey(task.entry === undefined ? task.blob : `${task.blob}!${task.entry}`)];
    case 'publish':
      return [task.origin, task.run];
    case 'combine':
    case 'archive':
      return [siteKey(task.site), task.chunk];
    case 'settle':
      return [siteKey(task.site), task.family];
    case 'reduce':
      return [siteKey(task.site), task.day];
    case 'compact':
    case 'prune':
      return [siteKey(task.site), task.day, task.kind];
    case 'erase':
      return [siteKey(task.site), String(task.before)];
    case 'rollup':
    case 'tidy':
      return [siteKey(task.site)];
  }
}
