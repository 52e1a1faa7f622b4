import { beforeEach, expect, test } from 'vitest';
import { ConflictError, type QueueStore, StorageLimitError } from '../index.ts';
import { freshName } from './values.ts';

export function queueContract(open: () => QueueStore) {
  let queues: QueueStore;
  let queue: string;
  beforeEach(() => {
    queues = open();
    queue = freshName();
  });

  test('a queue reads as empty before the first message', async () => {
    expect(await queues.receive(queue, 32, 600)).toEqual([]);
  });

  test('a received message is hidden from others', async () => {
    const texts = ['{"a":"<é&>"}', 'x'.repeat(48 * 1024), '3'];
    for (const text of texts) await queues.send(queue, text);
    const first = await queues.receive(queue, 2, 600);
    const second = await queues.receive(queue, 2, 600);
    expect(first).toHaveLength(2);
    expect([...first, ...second].map(({ text }) => text).sort()).toEqual(texts.sort());
    expect(await queues.receive(queue, 2, 600)).toEqual([]);
  });

  test('a message comes back with the same id, and only the newest receipt counts', async () => {
    await queues.send(queue, 'work');
    const [first] = await queues.receive(queue, 1, 600);
    expect(first.dequeueCount).toBe(1);
    await queues.hide(queue, await queues.hide(queue, first, 600), 0);

    const [second] = await queues.receive(queue, 1, 600);
    expect(second).toMatchObject({ id: first.id, text: 'work', dequeueCount: 2 });
    await expect(queues.hide(queue, first, 0)).rejects.toThrow(ConflictError);
    await expect(queues.remove(queue, first)).rejects.toThrow(ConflictError);

    await queues.remove(queue, second);
    await queues.remove(queue, second);
    await expect(queues.hide(queue, second, 0)).rejects.toThrow(ConflictError);
  });

  test('what Azure refuses is refused', async () => {
    await expect(queues.send(queue, 'é'.repeat(24 * 1024 + 1))).rejects.toThrow(StorageLimitError);
    await expect(queues.send('two--hyphens', 'x')).rejects.toThrow(StorageLimitError);
    await expect(queues.receive(queue, 33, 1)).rejects.toThrow(StorageLimitError);
  });
}
