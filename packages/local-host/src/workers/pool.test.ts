import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Pool } from './pool.ts';
import type { Worker } from './worker.ts';

test('work goes to the least busy worker, and a backlog of one function does not hold up another', async () => {
  const started: string[] = [];
  const finishers: (() => void)[] = [];
  const workers = ['a', 'b'].map((label) => ({
    load: 0,
    async invoke({ functionName }) {
      this.load++;
      started.push(`${functionName} on ${label}`);
      await new Promise<void>((resolve) => finishers.push(resolve));
      this.load--;
    },
  }));
  const pool = new Pool(workers as unknown as Worker[], 2);
  for (const functionName of [...Array(8).fill('bulk'), 'urgent'])
    void pool.invoke({ functionName, data: {} });
  expect(started).toEqual(['bulk on a', 'bulk on b', 'bulk on a', 'bulk on b']);

  finishers[1]();
  await setImmediate();
  expect(started.slice(4)).toEqual(['urgent on b']);
});
