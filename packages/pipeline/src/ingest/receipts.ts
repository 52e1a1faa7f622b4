/** The version of each blob that was last read. It spares work; the ledger alone decides what counts. */
import { queryAll, type RowRange } from '@logfold/storage';
import { blobKey, TABLES } from '../names.ts';
import { fromEntity, toProperties } from '../stored.ts';
import type { Pipeline } from '../types.ts';
import type { BlobAddress } from '../work/task.ts';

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
    { action: 'put', row: blobKey(blob), properties: toProperties(receipt) },
  ]);
}

/** ETags by blob key. */
export async function readReceiptEtags(
  p: Pipeline,
  container: string,
  keys: RowRange,
): Promise<Map<string, string>> {
  const etags = new Map<string, string>();
  for await (const entity of queryAll(p.storage.tables, TABLES.receipts, container, keys)) {
    etags.set(entity.row, fromEntity<Receipt>(entity).etag);
  }
  return etags;
}
