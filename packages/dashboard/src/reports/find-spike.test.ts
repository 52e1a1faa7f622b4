import { describe, expect, it } from 'vitest';
import { findSpike } from './find-spike.ts';

const calm = (length: number) =>
  Array.from({ length }, (_, i) => ({ count: 1000, errors: 15 + (i % 3) * 5 }));

describe('findSpike', () => {
  it('takes in the steps on both sides of the peak that fail too', () => {
    const burst = [200, 600, 150].map((errors) => ({ count: 1000, errors }));
    expect(findSpike([...calm(12), ...burst, ...calm(9)])).toEqual({
      first: 12,
      last: 14,
      count: 3000,
      errors: 950,
      usualRate: 0.02,
    });
  });

  it('picks the worse of two', () => {
    const steps = [...calm(5), { count: 100, errors: 90 }, ...calm(5), { count: 1000, errors: 400 }];
    expect(findSpike(steps)).toMatchObject({ first: 11, last: 11 });
  });

  it.each([
    ['a steady rate', calm(24)],
    ['a rush that fails at the usual rate', [...calm(24), { count: 9000, errors: 190 }]],
    ['a few errors in a quiet step', [...calm(24), { count: 6, errors: 6 }]],
    ['a period in which all fails', calm(24).map(({ count }) => ({ count, errors: count }))],
    ['a single step', [{ count: 100, errors: 50 }]],
    ['no steps', []],
  ])('finds nothing in %s', (_name, steps) => {
    expect(findSpike(steps)).toBeUndefined();
  });
});
