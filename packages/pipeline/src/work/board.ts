/**
 * The board holds a marker for each task that is owed. Queue messages only wake workers up: a lost or
 * repeated message costs time and nothing else, and an empty board means that all work is done.
 */
import { type Entity, type Properties, queryAll, type RowRange, type TableWrite } from '@logfold/storage';
import { concurrently, inBatches, TRANSACTION_WRITES_MAX } from '../batches.ts';
import { unlessConflict } from '../conflicts.ts';
import { TABLES } from '../names.ts';
import { FORMAT_VERSION, fromEntity, toProperties } from '../stored.ts';
import type { Pipeline } from '../types.ts';
import { keyOf, queueOf, type Task } from './task.ts';

export const BOARD = 'board';

interface MarkerState {
  /** New each time the task is asked for, so that a worker can tell that it was asked for again. */
  stamp: string;
  markedAt: number;
  sentAt: number;
  /** The last worker to take the task. It has it until `heldUntil`; 0 means that it let go. */
  holder?: string;
  heldUntil?: number;
  /** The `stamp` that the last try answered. */
  triedStamp?: string;
  /** Why the last try failed. */
  error?: string;
  /** For an ingest that the sweep asked for: the version of the blob that it saw. */
  blobEtag?: string;
}

export interface Marker extends MarkerState {
  key: string;
  etag: string;
  task: Task;
}

function toMarker(entity: Entity): Marker {
  const state = entity.properties as unknown as MarkerState;
  return { ...state, key: entity.row, etag: entity.etag, task: fromEntity(entity) };
}

export async function readMarker(p: Pipeline, key: string): Promise<Marker | undefined> {
  const entity = await p.storage.tables.get(TABLES.work, BOARD, key);
  return entity && toMarker(entity);
}

export async function* readMarkers(p: Pipeline, range: RowRange): AsyncGenerator<Marker> {
  for await (const entity of queryAll(p.storage.tables, TABLES.work, BOARD, range)) yield toMarker(entity);
}

/** A merge, so that asking again leaves a running worker its hold. */
export function markWrite(p: Pipeline, task: Task, state: Partial<MarkerState> = {}): TableWrite {
  const properties = {
    ...toProperties(task),
    stamp: p.newId(),
    markedAt: p.now(),
    sentAt: p.now(),
    ...state,
  };
  return { action: 'merge', row: keyOf(task), properties };
}

export async function writeBoard(p: Pipeline, writes: TableWrite[]): Promise<void> {
  const distinct = [...new Map(writes.map((write) => [write.row, write])).values()];
  for (const batch of inBatches(distinct, TRANSACTION_WRITES_MAX)) {
    await p.storage.tables.commit(TABLES.work, BOARD, batch);
  }
}

export async function wake(p: Pipeline, tasks: Task[]): Promise<void> {
  await concurrently(new Map(tasks.map((task) => [keyOf(task), task])), ([key, task]) =>
    p.storage.queues.send(queueOf(task), JSON.stringify({ version: FORMAT_VERSION, task: key })),
  );
}

/** Asks for tasks. `first` are other writes to the board that must be there when the tasks run. */
export async function schedule(p: Pipeline, tasks: Task[], first: TableWrite[] = []): Promise<void> {
  await writeBoard(p, [...first, ...tasks.map((task) => markWrite(p, task))]);
  await wake(p, tasks);
}

/** Resolves to undefined if the marker has changed since it was read. */
export async function updateMarker(
  p: Pipeline,
  marker: Marker,
  changes: Partial<MarkerState> & { task?: Task },
): Promise<Marker | undefined> {
  const { task, ...state } = changes;
  const properties: Properties = { ...(task && toProperties(task)), ...state };
  const write: TableWrite = {
    action: 'merge',
    row: marker.key,
    properties,
    condition: { ifMatch: marker.etag },
  };
  const etags = await unlessConflict(p.storage.tables.commit(TABLES.work, BOARD, [write]));
  return etags && { ...marker, ...changes, etag: etags[0] };
}

/** Resolves to false if the marker has changed since it was read. */
export async function removeMarker(p: Pipeline, marker: Marker): Promise<boolean> {
  const write: TableWrite = { action: 'remove', row: marker.key, condition: { ifMatch: marker.etag } };
  return (await unlessConflict(p.storage.tables.commit(TABLES.work, BOARD, [write]))) !== undefined;
}
