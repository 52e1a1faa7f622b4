import { expect, test } from 'vitest';
import { createMemoryStorage } from './storage.ts';

test('hidden messages and creation times follow the given clock', async () => {
  let time = 5500;
  const { queues, blobs, countMessages } = createMemoryStorage({ now: () => time });
  await blobs.write('logs', 'a', new Uint8Array());
  expect((await blobs.stat('logs', 'a'))?.createdAt).toBe(5000);

  await queues.send('work', 'x');
  await queues.receive('work', 1, 30);
  time += 29_999;
  expect(await queues.receive('work', 1, 30)).toEqual([]);
  expect(countMessages('work')).toBe(1);
  time += 1;
  expect(await queues.receive('work', 1, 30)).toMatchObject([{ dequeueCount: 2 }]);
});

test('a blob that is written anew gets another ETag', async () => {
  const { blobs } = createMemoryStorage();
  const first = await blobs.write('logs', 'a', new Uint8Array());
  await blobs.remove('logs', 'a');
  expect(await blobs.write('logs', 'a', new Uint8Array())).not.toBe(first);
});
