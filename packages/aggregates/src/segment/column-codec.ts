import type { Column } from '../table/column.ts';
import { scratchDoubles, scratchIntegers } from '../table/scratch.ts';
import { type ByteReader, type ByteWriter, damaged } from './bytes.ts';

/** Numbers that do not fit in four bytes are stored as little-endian doubles, one after another. */
const DOUBLE_WIDTH = 8;

interface Encoding {
  width: number;
  base: number;
  scale: number;
}

/**
 * Writes whole numbers as width, base, scale and byte planes: every value's lowest byte, then every
 * value's next byte, and so on. The upper planes are nearly constant and compress to very little.
 */
export function writeColumn(writer: ByteWriter, source: ArrayLike<number>): void {
  // One kind of array keeps the loops below fast.
  const numbers = source instanceof Float64Array ? source : asDoubles(source);
  const { width, base, scale } = chooseEncoding(numbers);
  writer.varint(width);
  writer.varint(base);
  writer.varint(scale);
  if (width === 0) return;

  const planes = writer.reserve(width * numbers.length);
  if (width === DOUBLE_WIDTH)
    planes.set(new Uint8Array(numbers.map((value) => (value - base) / scale).buffer));
  else writePlanes(planes, numbers, base, scale);
}

export function readColumn(reader: ByteReader, length: number): Column {
  const { width, planes, base, scale } = readStored(reader, length);
  return { values: readValues(planes, width, length), base, scale };
}

export function readIntegers(reader: ByteReader, length: number): Int32Array {
  const { width, planes, base, scale } = readStored(reader, length);
  if (width > 4) throw damaged(`a column of integers is ${width} bytes wide`);
  const integers = joinPlanes(planes, width, new Int32Array(length));
  if (base === 0 && scale === 1) return integers;
  for (let row = 0; row < length; row++) integers[row] = base + integers[row] * scale;
  return integers;
}

function readStored(reader: ByteReader, length: number): Encoding & { planes: Uint8Array } {
  const [width, base, scale] = [reader.varint(), reader.varint(), reader.varint()];
  return { width, base, scale, planes: reader.bytes(width * length) };
}

function readValues(planes: Uint8Array, width: number, length: number): Column['values'] {
  if (width <= 1) return joinPlanes(planes, width, new Uint8Array(length));
  if (width === 2) return joinPlanes(planes, width, new Uint16Array(length));
  if (width <= 4) return joinPlanes(planes, width, new Uint32Array(length));
  if (width === DOUBLE_WIDTH) return new Float64Array(planes.slice().buffer);
  throw damaged(`a column is ${width} bytes wide`);
}

function asDoubles(source: ArrayLike<number>): Float64Array {
  const doubles = scratchDoubles(source.length);
  doubles.set(source);
  return doubles;
}

function writePlanes(planes: Uint8Array, numbers: Float64Array, base: number, scale: number): void {
  const { length } = numbers;
  const values = scratchIntegers(length);
  // The quotients are whole and below 2^32, so a product is far closer to one than the half that is added.
  const inverse = 1 / scale;
  for (let row = 0; row < length; row++) values[row] = (numbers[row] - base) * inverse + 0.5;
  // Copying to bytes keeps each value's lowest.
  for (let at = 0; at < planes.length; at += length) {
    if (at > 0) for (let row = 0; row < length; row++) values[row] >>>= 8;
    planes.set(values, at);
  }
}

function joinPlanes<Values extends Uint8Array | Uint16Array | Uint32Array | Int32Array>(
  planes: Uint8Array,
  width: number,
  values: Values,
): Values {
  // Copying bytes to bytes keeps the loop to one kind of array, whatever the kind of `values`.
  const bytes = new Uint8Array(values.buffer);
  const { length, BYTES_PER_ELEMENT: step } = values;
  for (let plane = 0; plane < width; plane++) {
    spread(planes.subarray(plane * length, (plane + 1) * length), bytes.subarray(plane), step);
  }
  return values;
}

function spread(plane: Uint8Array, bytes: Uint8Array, step: number): void {
  if (step === 1) bytes.set(plane);
  else for (let row = 0; row < plane.length; row++) bytes[row * step] = plane[row];
}

function chooseEncoding(numbers: Float64Array): Encoding {
  const [min, max] = [least(numbers), greatest(numbers)];
  if (max > Number.MAX_SAFE_INTEGER) return { width: DOUBLE_WIDTH, base: 0, scale: 1 };
  if (max <= min) return { width: 0, base: max, scale: 1 };
  const scale = commonFactor(numbers, min, max);
  const width = [1, 2, 3, 4].find((bytes) => (max - min) / scale < 256 ** bytes) ?? DOUBLE_WIDTH;
  return { width, base: min, scale };
}

function least(numbers: Float64Array): number {
  let min = Infinity;
  // None is below 0, and most columns have one.
  for (let row = 0; row < numbers.length && min > 0; row++) if (numbers[row] < min) min = numbers[row];
  return min;
}

function greatest(numbers: Float64Array): number {
  let max = 0;
  for (let row = 0; row < numbers.length; row++) if (numbers[row] > max) max = numbers[row];
  return max;
}

/** Of the numbers' distances from `min`. */
function commonFactor(numbers: Float64Array, min: number, max: number): number {
  let factor = max - min;
  for (let row = 0; row < numbers.length && factor > 1; row++) {
    const value = numbers[row] - min;
    if (Math.floor(value / factor) * factor !== value) factor = greatestCommonDivisor(factor, value);
  }
  return factor;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
