import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { numberAt } from '../table/column.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { readColumn, writeColumn } from './column-codec.ts';

function roundTrip(numbers: number[]) {
  const writer = new ByteWriter();
  writeColumn(writer, numbers);
  const reader = new ByteReader(writer.written());
  const column = readColumn(reader, numbers.length);
  return {
    numbers: numbers.map((_, row) => numberAt(column, row)),
    size: writer.length,
    unread: reader.remaining,
  };
}

it('gives back whole numbers of any size', () => {
  const columns = fc
    .tuple(
      fc.nat(64),
      fc.constantFrom(1, 7, 10_000),
      fc.constantFrom(0, 3, 1_772_323_200_000),
      fc.array(fc.nat()),
    )
    .map(([bits, scale, base, seeds]) =>
      seeds.map((seed) => base + Math.floor((seed / 2 ** 31) * 2 ** bits) * scale),
    );
  const law = fc.property(columns, (numbers) => {
    expect(roundTrip(numbers)).toMatchObject({ numbers, unread: 0 });
  });
  fc.assert(law, { seed: 1, numRuns: 1000 });
});

it.each([255, 256, 65_535, 65_536, 2 ** 24, 2 ** 32 - 1, 2 ** 32, 2 ** 53 - 1])('keeps %d', (greatest) => {
  expect(roundTrip([0, 1, greatest]).numbers).toEqual([0, 1, greatest]);
});

it('stores no values for a constant, and divides out a common factor', () => {
  expect(roundTrip(Array(1000).fill(42)).size).toBe(3);
  expect(roundTrip(Array.from({ length: 250 }, (_, ms) => ms * 10_000)).size).toBe(254);
});
