import type { Column } from '../table/column.ts';
import { type ByteReader, type ByteWriter, damaged } from './bytes.ts';

/** By the number of bytes stored for each value. A constant column stores none. */
const ARRAY_TYPES: Partial<Record<number, new (length: number) => Column['values']>> = {
  0: Uint8Array,
  1: Uint8Array,
  2: Uint16Array,
  3: Uint32Array,
  4: Uint32Array,
  8: Float64Array,
};
const DOUBLE_WIDTH = 8;

/**
 * Writes whole numbers as width, base, scale and byte planes: every value's lowest byte, then every
 * value's next byte, and so on. The upper planes are nearly constant and compress to very little.
 */
export function writeColumn(writer: ByteWriter, source: ArrayLike<number>): void {
  // One kind of array keeps the loops below fast.
  const numbers = source instanceof Float64Array ? source : new Float64Array(source);
  const { width, base, scale } = chooseEncoding(numbers);
  writer.varint(width);
  writer.varint(base);
  writer.varint(scale);
  if (width === 0) return;

  const values = width === DOUBLE_WIDTH ? new Float64Array(numbers.length) : new Uint32Array(numbers.length);
  for (let row = 0; row < values.length; row++) values[row] = (numbers[row] - base) / scale;
  const bytes = new Uint8Array(values.buffer);
  for (let plane = 0; plane < width; plane++) {
    copyStrided(
      bytes.subarray(plane),
      values.BYTES_PER_ELEMENT,
      writer.reserve(values.length),
      1,
      values.length,
    );
  }
}

export function readColumn(reader: ByteReader, length: number): Column {
  const [width, base, scale] = [reader.varint(), reader.varint(), reader.varint()];
  const ArrayType = ARRAY_TYPES[width];
  if (!ArrayType) throw damaged(`a column is ${width} bytes wide`);
  const values = new ArrayType(length);
  const bytes = new Uint8Array(values.buffer);
  for (let plane = 0; plane < width; plane++) {
    copyStrided(reader.bytes(length), 1, bytes.subarray(plane), values.BYTES_PER_ELEMENT, length);
  }
  return { values, base, scale };
}

export function readIntegers(reader: ByteReader, length: number): Int32Array {
  const { values, base, scale } = readColumn(reader, length);
  const integers = new Int32Array(length);
  for (let row = 0; row < length; row++) integers[row] = base + values[row] * scale;
  return integers;
}

function chooseEncoding(numbers: Float64Array): { width: number; base: number; scale: number } {
  let min = Number.MAX_SAFE_INTEGER;
  let max = 0;
  for (let row = 0; row < numbers.length; row++) {
    if (numbers[row] < min) min = numbers[row];
    if (numbers[row] > max) max = numbers[row];
  }
  if (max > Number.MAX_SAFE_INTEGER) return { width: DOUBLE_WIDTH, base: 0, scale: 1 };
  if (max <= min) return { width: 0, base: max, scale: 1 };

  let scale = max - min;
  for (let row = 0; row < numbers.length && scale > 1; row++) {
    const value = numbers[row] - min;
    if (Math.floor(value / scale) * scale !== value) scale = greatestCommonDivisor(scale, value);
  }
  const width = [1, 2, 3, 4].find((bytes) => (max - min) / scale < 256 ** bytes) ?? DOUBLE_WIDTH;
  return { width, base: min, scale };
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function copyStrided(
  from: Uint8Array,
  fromStride: number,
  to: Uint8Array,
  toStride: number,
  count: number,
): void {
  for (let index = 0; index < count; index++) to[index * toStride] = from[index * fromStride];
}
