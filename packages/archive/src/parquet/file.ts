// The layout of a Parquet file. Field ids and constants are those of
// https://github.com/apache/parquet-format/blob/master/src/main/thrift/parquet.thrift
import { STORED_COLUMNS, type StoredColumn, VERSION, VERSION_KEY } from '../columns.ts';
import type { Encoded, Encoder } from './encodings.ts';
import { i32, i64, list, struct, type Thrift, TRUE, text } from './thrift.ts';

export type Encoders = Record<StoredColumn, Encoder>;
export type Compress = (bytes: Uint8Array) => Uint8Array;

/** Also keeps a dictionary's positions within three bytes. */
const ROW_GROUP_ROWS_MAX = 2 ** 18;
const MAGIC = Buffer.from('PAR1');
const OPTIONAL = i32(1);
const ZSTD = i32(6);
const [PLAIN, RLE, RLE_DICTIONARY] = [0, 3, 8].map(i32);
const [DATA_PAGE, DICTIONARY_PAGE] = [0, 2].map(i32);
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

interface Output {
  pieces: Uint8Array[];
  length: number;
  /** What `length` would be without compression. */
  rawLength: number;
  compress: Compress;
}

/** A file of the given rows, of which there is at least one. */
export function writeParquet(encoders: Encoders, rows: Uint32Array, compress: Compress): Uint8Array {
  const output: Output = { pieces: [MAGIC], length: MAGIC.length, rawLength: 0, compress };
  const rowGroups: Thrift[] = [];
  for (let from = 0; from < rows.length; from += ROW_GROUP_ROWS_MAX) {
    const group = rows.subarray(from, from + ROW_GROUP_ROWS_MAX);
    const rawStart = output.rawLength;
    const columns = NAMES.map((name) => writeColumn(output, name, encoders[name](group), group.length));
    rowGroups.push(struct({ 1: list(columns), 2: i64(output.rawLength - rawStart), 3: i64(group.length) }));
  }
  const footer = struct({
    1: i32(1),
    2: SCHEMA,
    3: i64(rows.length),
    4: list(rowGroups),
    5: list([struct({ 1: text(VERSION_KEY), 2: text(String(VERSION)) })]),
    6: text(`logfold version ${VERSION}.0.0 (build archive)`),
  }).bytes;
  return Buffer.concat([...output.pieces, Uint8Array.from(footer), uint32(footer.length), MAGIC]);
}

function writeColumn(output: Output, name: StoredColumn, encoded: Encoded, rowCount: number): Thrift {
  const { levels, values, dictionary } = encoded;
  const { length: start, rawLength: rawStart } = output;
  if (dictionary) {
    writePage(output, dictionary.bytes, {
      1: DICTIONARY_PAGE,
      7: struct({ 1: i32(dictionary.size), 2: PLAIN }),
    });
  }
  const dataStart = output.length;
  writePage(output, Buffer.concat([uint32(levels.length), levels, values]), {
    1: DATA_PAGE,
    5: struct({ 1: i32(rowCount), 2: dictionary ? RLE_DICTIONARY : PLAIN, 3: RLE, 4: RLE }),
  });
  const metadata = struct({
    1: TYPES[STORED_COLUMNS[name]].physical,
    2: list(dictionary ? [PLAIN, RLE, RLE_DICTIONARY] : [PLAIN, RLE]),
    3: list([text(name)]),
    4: ZSTD,
    5: i64(rowCount),
    6: i64(output.rawLength - rawStart),
    7: i64(output.length - start),
    9: i64(dataStart),
    11: dictionary && i64(start),
  });
  return struct({ 2: i64(0), 3: metadata });
}

function writePage(output: Output, content: Uint8Array, fields: Record<number, Thrift>): void {
  const compressed = output.compress(content);
  const header = struct({ ...fields, 2: i32(content.length), 3: i32(compressed.length) }).bytes;
  output.pieces.push(Uint8Array.from(header), compressed);
  output.length += header.length + compressed.length;
  output.rawLength += header.length + content.length;
}

function uint32(value: number): Uint8Array {
  return new Uint8Array(Uint32Array.of(value).buffer);
}
