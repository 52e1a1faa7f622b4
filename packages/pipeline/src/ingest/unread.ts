/** The parts of a blob that gave no record: files that failed, and files with nothing in them yet. */
import { retryOnConflict } from '../conflicts.ts';
import { changeFamily } from '../ledger/change.ts';
import { readFamily, type Source, unreadFamilyId } from '../ledger/family.ts';
import { siteOf } from '../sites/site-of.ts';
import type { Pipeline } from '../types.ts';
import { type LogBlob, sighting } from './log-blob.ts';

export type Unread = Pick<Source, 'entry' | 'failed' | 'reason' | 'ignored'>;

/** Keeps a zip file full of other things within one table row. */
const LISTED_MAX = 1000;

/** Replaces what was noted about an earlier version of the blob. */
export function recordUnread(p: Pipeline, blob: LogBlob, origin: string, unread: Unread[]): Promise<void> {
  const listed = unread.slice(0, LISTED_MAX);
  if (unread.length > LISTED_MAX) {
    listed.push({
      failed: true,
      reason: `${unread.length - LISTED_MAX} more entries of this zip file hold no log.`,
    });
  }
  return retryOnConflict(async () => {
    const family = await readFamily(p, siteOf(blob.blob), unreadFamilyId(blob));
    if (family.sources.length === 0 && listed.length === 0) return;
    const deleted = new Set(
      family.sources.filter((old) => old.deleted && old.etag === blob.info.etag).map(({ id }) => id),
    );
    const sources = listed.map((part, index): Source => {
      const id = `${family.id}-${index}`;
      const source = { id, ...sighting(p, blob, family.sources[index]), ...part, length: 0 };
      return deleted.has(id) ? { ...source, deleted: true, reason: undefined } : source;
    });
    await blob.assertCurrent();
    await changeFamily(p, family, origin, async () => ({ logs: [], sources }));
  });
}
