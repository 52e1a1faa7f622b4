import { expect, it } from 'vitest';
import { formatBytes, formatDuration, formatPercent } from './numbers.ts';

it('never shows a little as none, or nearly all as all', () => {
  expect([0, 0.00001, 0.1234, 0.99999, 1].map(formatPercent)).toEqual([
    '0%',
    '<0.1%',
    '12.3%',
    '>99.9%',
    '100%',
  ]);
});

it('moves to the next unit where rounding would reach it', () => {
  expect([0.042, 6, 999.4, 999.6, 150_000].map(formatDuration)).toEqual([
    '0.042 ms',
    '6.0 ms',
    '999 ms',
    '1.00 s',
    '2.50 min',
  ]);
  expect([0, 999, 1000, 999_600, 12.34e9].map(formatBytes)).toEqual([
    '0 B',
    '999 B',
    '1.00 kB',
    '1.00 MB',
    '12.3 GB',
  ]);
});
