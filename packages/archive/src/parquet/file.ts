// The layout of a Parquet file. Field ids and constants are those of
// https://github.com/apache/parquet-format/blob/master/src/main/thrift/parquet.thrift
import { STORED_COLUMNS, type StoredColumn } from '../columns.ts';
import type { Span } from '../types.ts';
import { metadataOf, VERSION } from './metadata.ts';
import { i32, i64, list, struct, type Thrift, TRUE, text } from './thrift.ts';

export const ENCODINGS = { PLAIN: i32(0), PLAIN_DICTIONARY: i32(2), RLE: i32(3), RLE_DICTIONARY: i32(8) };

/** The pages of one column in one row group. They hold no offsets, so they can be moved between files. */
export interface ColumnPages {
  pieces: Uint8Array[];
  length: number;
  /** How many of the bytes, at the start, are a dictionary. */
  dictionaryLength: number;
  uncompressedLength: number;
  encodings: (keyof typeof ENCODINGS)[];
}

export interface RowGroup {
  rowCount: number;
  /** In the order of STORED_COLUMNS. */
  columns: ColumnPages[];
}

const MAGIC = Buffer.from('PAR1');
const OPTIONAL = i32(1);
const ZSTD = i32(6);
const EMPTY = struct({});

const TYPES: Record<(typeof STORED_COLUMNS)[StoredColumn], Record<string, Thrift>> = {
  BOOLEAN: { physical: i32(0) },
  INTEGER: { physical: i32(1) },
  BIGINT: { physical: i32(2) },
  DOUBLE: { physical: i32(5) },
  VARCHAR: { physical: i32(6), converted: i32(0), logical: struct({ 1: EMPTY }) },
  // Microseconds in UTC.
  'TIMESTAMP WITH TIME ZONE': {
    physical: i32(2),
    converted: i32(10),
    logical: struct({ 8: struct({ 1: TRUE, 2: struct({ 2: EMPTY }) }) }),
  },
};

const NAMES = Object.keys(STORED_COLUMNS) as StoredColumn[];
const SCHEMA = list([
  struct({ 4: text('schema'), 5: i32(NAMES.length) }),
  ...NAMES.map((name) => {
    const { physical, converted, logical } = TYPES[STORED_COLUMNS[name]];
    return struct({ 1: physical, 3: OPTIONAL, 4: text(name), 6: converted, 10: logical });
  }),
]);

/** A file of one row group or more. */
export function assembleFile(groups: RowGroup[], span: Span): Uint8Array {
  let offset = MAGIC.length;
  const described = groups.map(({ rowCount, columns }) => {
    const chunks = columns.map((pages, i) => {
      const chunk = describeColumn(NAMES[i], pages, rowCount, offset);
      offset += pages.length;
      return chunk;
    });
    const size = columns.reduce((sum, pages) => sum + pages.uncompressedLength, 0);
    return struct({ 1: list(chunks), 2: i64(size), 3: i64(rowCount) });
  });
  const footer = struct({
    1: i32(1),
    2: SCHEMA,
    3: i64(groups.reduce((sum, { rowCount }) => sum + rowCount, 0)),
    4: list(described),
    5: list(metadataOf(span).map(([key, value]) => struct({ 1: text(key), 2: text(value) }))),
    6: text(`logfold version ${VERSION}.0.0 (build archive)`),
  }).bytes;
  const pages = groups.flatMap(({ columns }) => columns.flatMap(({ pieces }) => pieces));
  return Buffer.concat([MAGIC, ...pages, Uint8Array.from(footer), uint32(footer.length), MAGIC]);
}

export function uint32(value: number): Uint8Array {
  return new Uint8Array(Uint32Array.of(value).buffer);
}

function describeColumn(name: StoredColumn, pages: ColumnPages, rowCount: number, offset: number): Thrift {
  const metadata = struct({
    1: TYPES[STORED_COLUMNS[name]].physical,
    2: list(pages.encodings.map((encoding) => ENCODINGS[encoding])),
    3: list([text(name)]),
    4: ZSTD,
    5: i64(rowCount),
    6: i64(pages.uncompressedLength),
    7: i64(pages.length),
    9: i64(offset + pages.dictionaryLength),
    11: pages.dictionaryLength > 0 ? i64(offset) : undefined,
  });
  return struct({ 2: i64(0), 3: metadata });
}
