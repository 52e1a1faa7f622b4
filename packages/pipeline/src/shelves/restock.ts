/** The reducer: makes a shelf hold exactly those chunks, among the hinted ones, that are in the ledger. */
import { ConflictError } from '@logfold/storage';
import { concurrently, inBatches } from '../batches.ts';
import { retryOnConflict } from '../conflicts.ts';
import { deadAmong, familyOf, isOpenChunk } from '../ledger/family.ts';
import { fromJsonBytes, toJsonBytes } from '../stored.ts';
import type { Pipeline } from '../types.ts';
import {
  FileGoneError,
  type Head,
  readFile,
  readHead,
  removeUnusedFiles,
  writeFile,
  writeHead,
} from './head.ts';
import type { Shelf } from './shelf.ts';
import { type FilledBundle, Stack } from './stack.ts';

type Members = { chunks: Record<string, string[]> };

/**
 * The head is read before the ledger and then always written, changed or not. So of two reducers, the one
 * with the older view of the ledger cannot write last.
 */
export async function restock(p: Pipeline, shelf: Shelf, hinted: string[]): Promise<Head> {
  const head = await retryOnConflict(async () => {
    const read = await readHead(p, shelf.partition, shelf.row);
    try {
      return await commit(p, shelf, read, await refill(p, shelf, read, hinted));
    } catch (error) {
      const overtaken =
        error instanceof FileGoneError && (await readHead(p, shelf.partition, shelf.row)).etag !== read.etag;
      throw overtaken ? new ConflictError('Another reducer changed the shelf.') : error;
    }
  });
  await shelf.release?.(hinted);
  await concurrently(new Set([shelf.bundleFolder, shelf.membersFolder]), (folder) =>
    removeUnusedFiles(p, folder, head),
  );
  return head;
}

async function refill(p: Pipeline, shelf: Shelf, head: Head, hinted: string[]): Promise<FilledBundle[]> {
  const members = head.members
    ? fromJsonBytes<Members>(await readFile(p, shelf.membersFolder, head.members)).chunks
    : {};
  const current = head.bundles.map((bundle) => ({ bundle, chunks: members[bundle.file] }));
  const held = new Set(current.flatMap(({ chunks }) => chunks));
  const dead = await deadAmong(p, shelf.site, hinted);
  const isSpoiled = ({ chunks }: FilledBundle): boolean => chunks.some((chunk) => dead.has(chunk));

  const kept = current.filter((bundle) => !isSpoiled(bundle));
  const stacks = [new Stack(p, shelf, head, false, kept), new Stack(p, shelf, head, true, kept)];
  const stackFor = (chunk: string): Stack => stacks[Number(isOpenChunk(chunk))];
  let wanted = hinted.filter((chunk) => !dead.has(chunk) && !held.has(chunk));
  for (const { bundle, chunks } of current.filter(isSpoiled)) {
    const survivors = chunks.filter((chunk) => !dead.has(chunk));
    if (!shelf.subtract) wanted = survivors.concat(wanted);
    else if (survivors.length > 0) {
      const bytes = await readFile(p, shelf.bundleFolder, bundle.file);
      await stackFor(survivors[0]).add(await shelf.subtract(bytes, [...dead]), survivors);
    }
  }
  for (const batch of inBatches(wanted, 8)) {
    const parts = await concurrently(batch, (chunk) => readPart(p, shelf, chunk));
    for (const [index, chunk] of batch.entries()) {
      if (parts[index]) await stackFor(chunk).add(parts[index], [chunk]);
    }
  }
  return [...(await stacks[0].finish()), ...(await stacks[1].finish())];
}

/** Resolves to undefined for a chunk that has been withdrawn since the ledger was read. */
async function readPart(p: Pipeline, shelf: Shelf, chunk: string): Promise<Uint8Array | undefined> {
  const part = await shelf.readPart(chunk);
  if (part || (await deadAmong(p, shelf.site, [chunk])).has(chunk)) return part;
  throw new FileGoneError(
    `What chunk ${chunk} adds to ${shelf.row} is missing. Reprocess or delete the source whose id starts with ${familyOf(chunk)}.`,
  );
}

async function commit(p: Pipeline, shelf: Shelf, read: Head, filled: FilledBundle[]): Promise<Head> {
  const list: Members = {
    chunks: Object.fromEntries(filled.map(({ bundle, chunks }) => [bundle.file, chunks])),
  };
  const members =
    filled.length > 0 ? await writeFile(p, shelf.membersFolder, read, 'json', toJsonBytes(list)) : undefined;
  return writeHead(p, shelf.partition, read, { bundles: filled.map(({ bundle }) => bundle), members });
}
