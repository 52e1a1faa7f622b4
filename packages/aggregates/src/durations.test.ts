import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUCKET_COUNT, bucketOf, roundPercentile, toTicks } from './durations.ts';

const rounded = (ms: number) => roundPercentile(ms, 0, Infinity);

it('rounds a percentile by less than 0.8%', () => {
  const law = fc.property(
    fc.integer({ min: 1, max: 2 ** 31 - 1 }),
    fc.constantFrom(1, 1e-4, 100),
    (n, unit) => {
      expect(Math.abs(rounded(n * unit) / (n * unit) - 1)).toBeLessThan(0.008);
    },
  );
  fc.assert(law, { seed: 1, numRuns: 2000 });
});

it('leaves 0 and small whole numbers as they are', () => {
  const small = Array.from({ length: 129 }, (_, ms) => ms);
  expect(small.map(rounded)).toEqual(small);
});

it('keeps a percentile between the least and the greatest duration', () => {
  expect(rounded(1234)).toBe(1232);
  expect(roundPercentile(1234, 1234, 9000)).toBe(1234);
  expect(roundPercentile(1231, 5, 1231)).toBe(1231);
});

it('has a bucket for the shortest and the longest duration', () => {
  expect(bucketOf(1)).toBeGreaterThan(0);
  expect(bucketOf(toTicks(Number.MAX_VALUE))).toBeLessThan(BUCKET_COUNT);
});
