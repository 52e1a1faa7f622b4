/** A hint tells the reducer of a shelf to look at a chunk. Whether the chunk counts is for the ledger to say. */
import type { TableWrite } from '@logfold/storage';
import { concurrently, TRANSACTION_WRITES_MAX } from '../batches.ts';
import { unlessConflict } from '../conflicts.ts';
import { rowsStartingWith, TABLES } from '../names.ts';
import { toProperties } from '../stored.ts';
import type { Pipeline } from '../types.ts';
import { BOARD, schedule } from './board.ts';
import { keyOf, type Task, type TaskOf } from './task.ts';

export type ShelfTask = TaskOf<'reduce' | 'compact'>;

export interface Hint {
  row: string;
  etag: string;
  chunk: string;
}

/** Hints share the board's partition, so that one transaction writes a hint and its task. They sort last. */
export const HINT_PREFIX = 'z-hint|';

function hintWrite(task: ShelfTask, chunk: string): TableWrite {
  return { action: 'put', row: `${HINT_PREFIX}${keyOf(task)}|${chunk}`, properties: toProperties(task) };
}

/** Hints each chunk to its shelves and asks for their reducers, along with any `others`. */
export function notifyShelves(
  p: Pipeline,
  chunks: { chunk: string; shelves: ShelfTask[] }[],
  others: Task[] = [],
): Promise<void> {
  const hints = chunks.flatMap(({ chunk, shelves }) => shelves.map((task) => hintWrite(task, chunk)));
  return schedule(p, [...chunks.flatMap(({ shelves }) => shelves), ...others], hints);
}

/** The first hints for a shelf, as many as one transaction can remove. */
export async function readHints(p: Pipeline, task: ShelfTask): Promise<{ hints: Hint[]; more: boolean }> {
  const range = rowsStartingWith(`${HINT_PREFIX}${keyOf(task)}|`);
  for (let cursor: string | undefined; ; ) {
    const page = await p.storage.tables.query(TABLES.work, BOARD, {
      ...range,
      cursor,
      limit: TRANSACTION_WRITES_MAX,
    });
    cursor = page.cursor;
    if (page.items.length === 0 && cursor) continue;
    const hints = page.items.map(({ row, etag }) => ({ row, etag, chunk: row.slice(range.from.length) }));
    return { hints, more: cursor !== undefined };
  }
}

/** A hint that was written again since it was read stays. */
export async function removeHints(p: Pipeline, hints: Hint[]): Promise<void> {
  const remove = (some: Hint[]): Promise<string[] | undefined> => {
    const writes = some.map(
      ({ row, etag }): TableWrite => ({ action: 'remove', row, condition: { ifMatch: etag } }),
    );
    return unlessConflict(p.storage.tables.commit(TABLES.work, BOARD, writes));
  };
  if (hints.length > 0 && !(await remove(hints))) await concurrently(hints, (hint) => remove([hint]));
}
