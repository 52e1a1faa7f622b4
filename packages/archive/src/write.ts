import { DAY_MS } from '@logfold/aggregates';
import {
  type DetailField,
  KINDS,
  NONE,
  type Records,
  TEXT_FIELDS,
  type TextColumn,
  valueAt,
} from '@logfold/formats';
import { DETAIL_COLUMNS } from './columns.ts';
import { inferShape } from './documents/shape.ts';
import { mendSurrogates } from './documents/surrogates.ts';
import * as encode from './parquet/encodings.ts';
import { assembleFile } from './parquet/file.ts';
import { type Encoders, encodeRowGroups } from './parquet/pages.ts';
import { TextPage } from './parquet/text-page.ts';
import { loadZstd } from './parquet/zstd.ts';
import type { ArchivePart, ChunkPlace, Span } from './types.ts';

export async function writeParts(records: Records, chunk: ChunkPlace): Promise<ArchivePart[]> {
  const compress = await loadZstd();
  const encoders = encodersOf(records, chunk);
  return groupRows(records).map((rows) => ({
    kind: KINDS[records.kind[rows[0]]],
    day: new Date(records.time[rows[0]]).toISOString().slice(0, 10),
    bytes: assembleFile(encodeRowGroups(encoders, Uint32Array.from(rows), compress), spanOf(records, rows)),
  }));
}

function spanOf({ time }: Records, rows: number[]): Span {
  let [first, last] = [Infinity, 0];
  for (const row of rows) {
    first = Math.min(first, time[row]);
    last = Math.max(last, time[row]);
  }
  return { first, last };
}

/** The positions of the records of each kind and day. */
function groupRows({ length, time, kind }: Records): number[][] {
  const groups = new Map<number, number[]>();
  for (let row = 0; row < length; row++) {
    const key = Math.floor(time[row] / DAY_MS) * KINDS.length + kind[row];
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
}

function encodersOf(records: Records, chunk: ChunkPlace): Encoders {
  if (!records.details) throw new Error('The archive needs records that were parsed with details.');
  const details = { ...records.details, document: mendSurrogates(records.details.document) };
  const offsets = new Float64Array(records.length);
  const items = new Int32Array(records.length);
  const hasLine = new Int32Array(records.length);
  for (let row = 0; row < records.length; row++) {
    offsets[row] = chunk.start + records.lineStart[row];
    if (row > 0 && offsets[row] === offsets[row - 1]) items[row] = items[row - 1] + 1;
    if (!records.failed[row]) hasLine[row] = NONE;
  }
  const page = new TextPage();
  const texts = Object.fromEntries([
    ...TEXT_FIELDS.map((field) => [field, encode.texts(records.text[field], page)]),
    ...Object.entries(DETAIL_COLUMNS).map(([field, name]) => [
      name,
      encode.texts(details[field as DetailField], page),
    ]),
  ]);
  return {
    ...texts,
    time: encode.int64s(records.time, 1000),
    status: encode.int32s(records.status),
    failed: encode.booleans(records.failed),
    duration: encode.doubles(records.durationMs),
    bytes: encode.int64s(records.bytes),
    weight: encode.int64s(records.weight),
    line: encode.plainTexts(hasLine, (row) => records.line(row), page),
    logfold_chunk: encode.constantText(chunk.id),
    logfold_offset: encode.int64s(offsets),
    logfold_item: encode.int32s(items),
    logfold_shape: encode.leadingText((rows) => inferShape(documentsAt(details.document, rows))),
  };
}

function* documentsAt({ ids, values }: TextColumn, rows: Uint32Array): Generator<string> {
  if (values.size === 0) return;
  for (const row of rows) if (ids[row] !== NONE) yield valueAt(values, ids[row]);
}
