/** The version of each blob that was last read. It spares work; the ledger alone decides what counts. */
import { queryAll, type RowRange } from '@logfold/storage';
import { concurrently } from '../batches.ts';
import { blobKey, TABLES } from '../names.ts';
import { fromEntity, toProperties } from '../stored.ts';
import type { Pipeline } from '../types.ts';
import type { BlobAddress } from '../work/task.ts';

const REMOVED_AT_ONCE_MAX = 100;

interface Receipt {
  etag: string;
  /** Of the log that it held; absent for a zip file. */
  family?: string;
}

export async function readReceipt(
  p: Pipeline,
  { container, blob }: BlobAddress,
): Promise<Receipt | undefined> {
  const entity = await p.storage.tables.get(TABLES.receipts, container, blobKey(blob));
  return entity && fromEntity(entity);
}

export async function writeReceipt(
  p: Pipeline,
  { container, blob }: BlobAddress,
  receipt: Receipt,
): Promise<void> {
  await p.storage.tables.commit(TABLES.receipts, container, [
    { action: 'put', row: blobKey(blob), properties: toProperties({ ...receipt, blob }) },
  ]);
}

/** ETags by blob name. */
export async function readReceiptEtags(
  p: Pipeline,
  container: string,
  keys: RowRange,
): Promise<Map<string, string>> {
  const etags = new Map<string, string>();
  for await (const entity of queryAll(p.storage.tables, TABLES.receipts, container, keys)) {
    const { blob, etag } = fromEntity<Receipt & { blob: string }>(entity);
    etags.set(blob, etag);
  }
  return etags;
}

/** Removes some receipts of blobs that are gone, which every later sweep would otherwise read. */
export async function removeSpentReceipts(p: Pipeline, container: string, unlisted: string[]): Promise<void> {
  await concurrently(unlisted.slice(0, REMOVED_AT_ONCE_MAX), async (blob) => {
    if (!(await p.logs.stat(container, blob)))
      await p.storage.tables.remove(TABLES.receipts, container, blobKey(blob));
  });
}
