import { DEFAULT_SETTINGS, type LogText, openTexts, recognise, UnreadableLogError } from '@logfold/formats';
import { retryOnConflict } from '../conflicts.ts';
import { publishLeftovers } from '../ledger/change.ts';
import { familyIdOf, readFamily } from '../ledger/family.ts';
import { readSettings } from '../sites/settings.ts';
import { siteOf } from '../sites/site-of.ts';
import type { Pipeline } from '../types.ts';
import { originOf, type Task, type TaskOf } from '../work/task.ts';
import { admit, type Delivery } from './admit.ts';
import { BlobChangedError, type LogBlob, openBlob } from './log-blob.ts';
import { readReceipt, writeReceipt } from './receipts.ts';
import { recordUnread, type Unread } from './unread.ts';

type IngestTask = TaskOf<'ingest' | 'reprocess'>;

/** Reads a blob as it is now, enters its logs in the ledger, and fans their new lines out as chunks. */
export async function ingest(p: Pipeline, task: IngestTask, resumed: boolean): Promise<Task | undefined> {
  if (resumed) await publishLeftovers(p, originOf(task));
  const blob = await openBlob(p, task);
  if (!blob) return undefined;
  const receipt = await readReceipt(p, task);
  if (task.type === 'ingest' && receipt?.etag === blob.info.etag) return undefined;
  try {
    const { unread, family } = await admitTexts(p, task, blob, receipt?.family);
    await recordUnread(p, blob, originOf(task), unread);
    await writeReceipt(p, task, { etag: blob.info.etag, family: family ?? receipt?.family });
    return undefined;
  } catch (error) {
    if (error instanceof BlobChangedError) return task;
    throw error;
  }
}

/** Marks a blob as failed after its ingest has failed on every try. */
export async function giveUpIngest(p: Pipeline, task: IngestTask, reason: string): Promise<void> {
  const blob = await openBlob(p, task);
  if (!blob) return;
  await recordUnread(p, blob, originOf(task), [{ failed: true, reason }]);
  await writeReceipt(p, task, { ...(await readReceipt(p, task)), etag: blob.info.etag });
}

async function admitTexts(
  p: Pipeline,
  task: IngestTask,
  blob: LogBlob,
  lastFamily: string | undefined,
): Promise<{ unread: Unread[]; family?: string }> {
  const settings = await readSettings(p, siteOf(blob.blob));
  const unread: Unread[] = [];
  const noteFailure = (error: unknown, entry?: string): void => {
    if (!(error instanceof UnreadableLogError)) throw error;
    unread.push({ entry, failed: true, reason: error.message });
  };
  let family: string | undefined;
  try {
    for await (const text of openTexts(blob)) {
      const { entry } = text;
      try {
        const recognised = await recognise(text, settings);
        if (recognised.format === null) {
          unread.push({ entry, ignored: recognised.ignored, reason: 'It holds no record yet.' });
          continue;
        }
        const again = task.type === 'reprocess' && task.family !== undefined && task.entry === entry;
        const former = [
          again ? task.family : lastFamily,
          settings.logFormat ? await familyByDetection(text) : undefined,
        ];
        const delivery = { blob, text, recognised, settings, again, origin: originOf(task) };
        const admittedTo = await admitToFamily(p, delivery, former);
        if (entry === undefined) family = admittedTo;
      } catch (error) {
        noteFailure(error, entry);
      }
    }
  } catch (error) {
    noteFailure(error);
  }
  return { unread, family };
}

/**
 * A new logFormat or a better parser can make another line the first record. So the families that the log
 * may have been entered in before are tried first.
 */
async function admitToFamily(
  p: Pipeline,
  delivery: Delivery,
  former: (string | undefined)[],
): Promise<string> {
  const own = familyIdOf(delivery.recognised.firstRecord);
  const admitTo = (id: string): Promise<boolean> =>
    retryOnConflict(async () =>
      admit(p, await readFamily(p, siteOf(delivery.blob.blob), id), delivery, id !== own),
    );
  for (const id of new Set(former)) {
    if (id !== undefined && id !== own && (await admitTo(id))) return id;
  }
  await admitTo(own);
  return own;
}

async function familyByDetection(text: LogText): Promise<string | undefined> {
  try {
    const recognised = await recognise(text, DEFAULT_SETTINGS);
    return recognised.format === null ? undefined : familyIdOf(recognised.firstRecord);
  } catch (error) {
    if (error instanceof UnreadableLogError) return undefined;
    throw error;
  }
}
