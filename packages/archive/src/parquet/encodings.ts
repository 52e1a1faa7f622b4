// Typed arrays to Parquet values: https://parquet.apache.org/docs/file-format/data-pages/encodings/
// Records are already held in columns with dictionaries, so this takes one pass and no hashing.
import { NONE, type TextColumn } from '@logfold/formats';
import { uint32 } from './file.ts';
import { TextPage } from './text-page.ts';
import { varint } from './thrift.ts';

/** Some rows of one column, ready to be compressed. */
export interface Encoded {
  /** Which rows have a value, and then the values. */
  data: Uint8Array;
  /** If present, the values are positions in it. */
  dictionary?: { size: number; bytes: Uint8Array };
}

/** Encodes the values at the given positions of a column. Use the result before encoding more. */
export type Encoder = (rows: Uint32Array) => Encoded;

const TWO_TO_32 = 2 ** 32;

export function booleans(column: Uint8Array): Encoder {
  return (rows: Uint32Array): Encoded => {
    const values = new Uint8Array(Math.ceil(rows.length / 8));
    for (let i = 0; i < rows.length; i++) values[i >> 3] |= column[rows[i]] << (i & 7);
    return { data: dataPage(levelRun(rows.length, 1), values) };
  };
}

export function int32s(column: Int32Array): Encoder {
  return (rows: Uint32Array): Encoded => {
    const { levels, present } = dropMissing(column, rows);
    const values = new Int32Array(present.length);
    for (let i = 0; i < present.length; i++) values[i] = column[present[i]];
    return { data: dataPage(levels, new Uint8Array(values.buffer)) };
  };
}

/** Each value is multiplied by `scale`, exactly even where the product is too large for a double. */
export function int64s(column: Float64Array, scale = 1): Encoder {
  return (rows: Uint32Array): Encoded => {
    const { levels, present } = dropMissing(column, rows);
    const words = new Uint32Array(present.length * 2);
    for (let i = 0; i < present.length; i++) {
      const value = Math.min(column[present[i]], Number.MAX_SAFE_INTEGER);
      const low = (value >>> 0) * scale;
      words[2 * i] = low;
      words[2 * i + 1] = Math.floor(value / TWO_TO_32) * scale + Math.floor(low / TWO_TO_32);
    }
    return { data: dataPage(levels, new Uint8Array(words.buffer)) };
  };
}

export function doubles(column: Float64Array): Encoder {
  return (rows: Uint32Array): Encoded => {
    const { levels, present } = dropMissing(column, rows);
    const values = new Float64Array(present.length);
    for (let i = 0; i < present.length; i++) values[i] = column[present[i]];
    return { data: dataPage(levels, new Uint8Array(values.buffer)) };
  };
}

/** The dictionary holds only what the given rows use. */
export function texts({ ids, values }: TextColumn, page: TextPage): Encoder {
  const positionOf = new Int32Array(values.size).fill(NONE);
  return (rows: Uint32Array): Encoded => {
    if (values.size === 0) return nothing(rows);
    const { levels, present } = dropMissing(ids, rows);
    if (present.length === 0) return nothing(rows);
    const used: number[] = [];
    const positions = new Uint32Array(present.length);
    for (let i = 0; i < present.length; i++) {
      const id = ids[present[i]];
      if (positionOf[id] === NONE) positionOf[id] = used.push(id) - 1;
      positions[i] = positionOf[id];
    }
    for (const id of used) {
      page.add(values.bytes, values.offsets[id], values.offsets[id + 1]);
      positionOf[id] = NONE;
    }
    return {
      data: dataPage(levels, packPositions(positions, used.length)),
      dictionary: { size: used.length, bytes: page.take() },
    };
  };
}

/** For text that is rare or seldom repeats. `has` is NONE for the rows without a value. */
export function plainTexts(has: Int32Array, textOf: (row: number) => Uint8Array, page: TextPage): Encoder {
  return (rows: Uint32Array): Encoded => {
    const { levels, present } = dropMissing(has, rows);
    // The levels go behind their length, just as a string does.
    page.add(levels);
    for (const row of present) page.add(textOf(row));
    return { data: page.take() };
  };
}

export function constantText(value: string): Encoder {
  const dictionary = { size: 1, bytes: new TextPage().add(Buffer.from(value)).take() };
  return (rows: Uint32Array): Encoded => ({
    data: dataPage(levelRun(rows.length, 1), packPositions(new Uint32Array(rows.length), 1)),
    dictionary,
  });
}

/** A value in the first row and none in the others. */
export function leadingText(valueFor: (rows: Uint32Array) => string | undefined): Encoder {
  return (rows: Uint32Array): Encoded => {
    const value = valueFor(rows);
    if (value === undefined) return nothing(rows);
    const others = rows.length > 1 ? levelRun(rows.length - 1, 0) : [];
    const levels = Uint8Array.of(...levelRun(1, 1), ...others);
    return { data: new TextPage().add(levels).add(Buffer.from(value)).take() };
  };
}

function nothing(rows: Uint32Array): Encoded {
  return { data: dataPage(levelRun(rows.length, 0), new Uint8Array()) };
}

function dataPage(levels: Uint8Array, values: Uint8Array): Uint8Array {
  return Buffer.concat([uint32(levels.length), levels, values]);
}

/** Both NONE and NaN stand for a missing value. */
function dropMissing(
  column: Int32Array | Float64Array,
  rows: Uint32Array,
): { levels: Uint8Array; present: Uint32Array } {
  let count = 0;
  for (let i = 0; i < rows.length; i++) if (column[rows[i]] >= 0) count++;
  if (count === rows.length) return { levels: levelRun(count, 1), present: rows };
  if (count === 0) return { levels: levelRun(rows.length, 0), present: new Uint32Array() };

  const { bytes: levels, start } = packedRun([], rows.length, 1);
  const present = new Uint32Array(count);
  for (let i = 0, next = 0; i < rows.length; i++) {
    if (!(column[rows[i]] >= 0)) continue;
    levels[start + (i >> 3)] |= 1 << (i & 7);
    present[next++] = rows[i];
  }
  return { levels, present };
}

function levelRun(count: number, level: 0 | 1): Uint8Array {
  return Uint8Array.of(...varint(count * 2), level);
}

/** Room for `count` values of `bits` bits each, behind their header. */
function packedRun(prefix: number[], count: number, bits: number): { bytes: Uint8Array; start: number } {
  const groups = Math.ceil(count / 8);
  const header = [...prefix, ...varint(groups * 2 + 1)];
  const bytes = new Uint8Array(header.length + groups * bits);
  bytes.set(header);
  return { bytes, start: header.length };
}

/** In whole bytes, which is quicker than the fewest bits and lets zstd find the repeats. */
function packPositions(positions: Uint32Array, dictionarySize: number): Uint8Array {
  if (dictionarySize === 1) return Uint8Array.of(8, ...varint(positions.length * 2), 0);
  const width = dictionarySize <= 2 ** 8 ? 1 : dictionarySize <= 2 ** 16 ? 2 : 3;
  const { bytes, start } = packedRun([width * 8], positions.length, width * 8);
  for (let byte = 0; byte < width; byte++) {
    for (let i = 0; i < positions.length; i++) bytes[start + i * width + byte] = positions[i] >> (8 * byte);
  }
  return bytes;
}
