import { STORED_COLUMNS, type StoredColumn } from '../columns.ts';
import type { Encoded, Encoder } from './encodings.ts';
import { type ColumnPages, ENCODINGS, type RowGroup } from './file.ts';
import { i32, struct, type Thrift } from './thrift.ts';
import type { Compress } from './zstd.ts';

export type Encoders = Record<StoredColumn, Encoder>;

/** Also keeps a dictionary's positions within three bytes. */
const ROW_GROUP_ROWS_MAX = 2 ** 18;
const DATA_PAGE = i32(0);
const DICTIONARY_PAGE = i32(2);

export function encodeRowGroups(encoders: Encoders, rows: Uint32Array, compress: Compress): RowGroup[] {
  const names = Object.keys(STORED_COLUMNS) as StoredColumn[];
  return Array.from({ length: Math.ceil(rows.length / ROW_GROUP_ROWS_MAX) }, (_, i) => {
    const group = rows.subarray(i * ROW_GROUP_ROWS_MAX, (i + 1) * ROW_GROUP_ROWS_MAX);
    const columns = names.map((name) => pagesOf(encoders[name](group), group.length, compress));
    return { rowCount: group.length, columns };
  });
}

function pagesOf({ data, dictionary }: Encoded, rowCount: number, compress: Compress): ColumnPages {
  const { PLAIN, RLE, RLE_DICTIONARY } = ENCODINGS;
  const pages: ColumnPages = {
    pieces: [],
    length: 0,
    dictionaryLength: 0,
    uncompressedLength: 0,
    encodings: dictionary ? ['PLAIN', 'RLE', 'RLE_DICTIONARY'] : ['PLAIN', 'RLE'],
  };
  function addPage(content: Uint8Array, fields: Record<number, Thrift>): void {
    const compressed = compress(content);
    const header = struct({ ...fields, 2: i32(content.length), 3: i32(compressed.length) }).bytes;
    pages.pieces.push(Uint8Array.from(header), compressed);
    pages.length += header.length + compressed.length;
    pages.uncompressedLength += header.length + content.length;
  }

  if (dictionary) {
    addPage(dictionary.bytes, { 1: DICTIONARY_PAGE, 7: struct({ 1: i32(dictionary.size), 2: PLAIN }) });
    pages.dictionaryLength = pages.length;
  }
  addPage(data, {
    1: DATA_PAGE,
    5: struct({ 1: i32(rowCount), 2: dictionary ? RLE_DICTIONARY : PLAIN, 3: RLE, 4: RLE }),
  });
  return pages;
}
