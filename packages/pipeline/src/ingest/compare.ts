import type { LogText } from '@logfold/formats';
import type { Family, Log, Source } from '../ledger/family.ts';
import { hashSpan, lengthOf } from '../ledger/fingerprint.ts';
import { type Match, Matcher, type Stretch } from '../ledger/matcher.ts';
import type { Pipeline } from '../types.ts';
import { type LogBlob, readSourceText } from './log-blob.ts';

/** How much of an append blob's start is checked before its earlier bytes are taken on trust. */
const APPEND_CHECK_BYTES = 32 * 1024;

/** How a text stands to each log of a family that it could be a version of. It hashes, and parses nothing. */
export async function compareWithFamily(
  p: Pipeline,
  family: Family,
  { blob, text, earlier }: { blob: LogBlob; text: LogText; earlier?: Source },
): Promise<Map<string, Match>> {
  const appendedTo =
    blob.info.isAppendBlob && earlier?.createdAt === blob.info.createdAt ? earlier : undefined;
  const ownLog = family.logs.find(({ id }) => id === appendedTo?.log);
  if (ownLog && appendedTo && (await hasOnlyGrown(ownLog, appendedTo, blob, text))) {
    return new Map([[ownLog.id, { relation: 'longer' }]]);
  }

  const logs = family.logs.filter((log) => log.withdrawn !== 'deleted' || log === ownLog);
  const matchers = logs.map((log) => new Matcher(log.fingerprint));
  await feed(text, matchers, Number.POSITIVE_INFINITY);
  const matches = new Map<string, Match>();
  for (const [index, log] of logs.entries()) {
    const match = matchers[index].finish();
    const original =
      match.relation === 'shorter' && match.unproven && (await originalOf(p, family, log, match.unproven));
    if (!original || !match.unproven) matches.set(log.id, match);
    else if (Buffer.compare(original, match.unproven.bytes) === 0)
      matches.set(log.id, { ...match, unproven: undefined });
    else matches.set(log.id, { relation: 'differs' });
  }
  return matches;
}

/** No live log is the start of another, so a text that continues one whole log is related to no other. */
async function hasOnlyGrown(log: Log, earlier: Source, blob: LogBlob, text: LogText): Promise<boolean> {
  const deliveredAll = log.withdrawn !== 'replaced' && earlier.length === lengthOf(log.fingerprint);
  if (!deliveredAll || blob.size <= earlier.blobSize || earlier.length <= APPEND_CHECK_BYTES) return false;
  const matcher = new Matcher(log.fingerprint);
  return (await feed(text, [matcher], APPEND_CHECK_BYTES)) && matcher.early?.relation !== 'differs';
}

/** Resolves to false if the text ended before `limit` with some matcher still undecided. */
async function feed(text: LogText, matchers: Matcher[], limit: number): Promise<boolean> {
  if (matchers.length === 0) return true;
  let position = 0;
  for await (const bytes of text.read(0)) {
    for (const matcher of matchers) matcher.add(bytes);
    position += bytes.length;
    if (position >= limit || matchers.every(({ early }) => early)) return true;
  }
  return false;
}

/** The log's own bytes for a stretch, from any blob that still holds them. */
async function originalOf(
  p: Pipeline,
  family: Family,
  log: Log,
  stretch: Stretch,
): Promise<Uint8Array | undefined> {
  const [end, hash] = stretch.span;
  for (const source of family.sources.filter((source) => source.log === log.id && source.length >= end)) {
    const bytes = await readSourceText(p, source, stretch.start, end);
    if (bytes && hashSpan(bytes) === hash) return bytes.subarray(0, stretch.bytes.length);
  }
  return undefined;
}
