import { Interner } from '@logfold/formats';
import { expect, it } from 'vitest';
import { HyperLogLog } from './hyper-log-log.ts';

it('stays within 1.5% from a few keys to half a million, and ignores repeats', () => {
  const sketch = new HyperLogLog();
  const keys = new Interner();
  expect(sketch.estimate()).toBe(0);
  for (const count of [10, 1000, 50_000, 170_000, 500_000]) {
    while (keys.size < count) sketch.add(keys, keys.internString(`2001:db8::${keys.size.toString(16)}`));
    const estimate = sketch.estimate();
    expect(Math.abs(estimate / count - 1)).toBeLessThan(0.015);
    for (let id = 0; id < count; id += 7) sketch.add(keys, id);
    expect(sketch.estimate()).toBe(estimate);
  }
});
