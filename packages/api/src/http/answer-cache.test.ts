import { expect, test } from 'vitest';
import { textAnswer } from './answer.ts';
import { createAnswerCache } from './answer-cache.ts';

/** Which of the keys had to be computed, in a cache of 100 kB. */
async function misses(keys: string, answerBytes: number): Promise<string> {
  const cache = createAnswerCache(100_000);
  let missed = '';
  for (const key of keys) {
    await cache(key, async () => {
      missed += key;
      return textAnswer(key.repeat(answerBytes));
    });
  }
  return missed;
}

test('a full cache drops the answer that was used longest ago', async () => {
  expect(await misses('abcdaeab', 22_000)).toBe('abcdeb');
});

test('a large answer is not kept', async () => {
  expect(await misses('aa', 30_000)).toBe('aa');
});
