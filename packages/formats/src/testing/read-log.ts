import {
  type ByteSource,
  cutChunks,
  DEFAULT_SETTINGS,
  KINDS,
  type LogText,
  NONE,
  openTexts,
  parseChunk,
  type Records,
  type RejectedLine,
  recognise,
  type SiteSettings,
  valueAt,
} from '../index.ts';

export type Row = Record<string, string | number | boolean>;

export function sourceOf(content: string | Uint8Array): ByteSource {
  const bytes = Buffer.from(content);
  return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export async function openText(content: string | Uint8Array): Promise<LogText> {
  return (await collect(openTexts(sourceOf(content))))[0];
}

export async function textOf(content: string | Uint8Array, from = 0): Promise<Buffer> {
  return Buffer.concat(await collect((await openText(content)).read(from)));
}

/** Records as plain objects, without what was not recorded. */
export function rowsOf(records: Records): Row[] {
  return Array.from({ length: records.length }, (_, index) => {
    const row: Row = {
      time: new Date(records.time[index]).toISOString(),
      kind: KINDS[records.kind[index]],
      failed: records.failed[index] === 1,
      weight: records.weight[index],
      line: Buffer.from(records.line(index)).toString(),
    };
    if (records.status[index] !== NONE) row.status = records.status[index];
    if (!Number.isNaN(records.bytes[index])) row.bytes = records.bytes[index];
    if (!Number.isNaN(records.durationMs[index])) row.durationMs = records.durationMs[index];
    for (const [field, { ids, values }] of Object.entries({ ...records.text, ...records.details })) {
      if (ids[index] !== NONE) row[field] = valueAt(values, ids[index]);
    }
    return row;
  });
}

/** Reads a whole file the way the pipeline does. */
export async function readLog(
  content: string | Uint8Array,
  { chunkBytes = 1 << 20, ...overrides }: Partial<SiteSettings> & { chunkBytes?: number } = {},
) {
  const settings = { ...DEFAULT_SETTINGS, ...overrides };
  const counts = { lines: 0, parsed: 0, rejected: 0, ignored: 0 };
  const log = { format: null as string | null, counts, rows: [] as Row[], rejects: [] as RejectedLine[] };
  for await (const text of openTexts(sourceOf(content))) {
    const recognition = await recognise(text, settings);
    if (recognition.format === null) continue;
    log.format = recognition.format;
    for await (const chunk of cutChunks(text, { from: 0, state: recognition.state, chunkBytes })) {
      const parsed = parseChunk(chunk.bytes, chunk.state, settings, { details: true });
      log.rows = log.rows.concat(rowsOf(parsed.records));
      log.rejects.push(...parsed.rejects.map((reject) => ({ ...reject, line: reject.line + counts.lines })));
      for (const key of ['lines', 'parsed', 'rejected', 'ignored'] as const)
        counts[key] += parsed.counts[key];
    }
  }
  return log;
}
