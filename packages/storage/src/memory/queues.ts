import { ConflictError } from '../errors.ts';
import { getOrAdd } from '../get-or-add.ts';
import type { QueueMessage, QueueStore } from '../types.ts';
import type { MemoryContext } from './shared.ts';

interface StoredMessage {
  message: QueueMessage;
  visibleAt: number;
}

export interface MemoryQueues extends QueueStore {
  /** The messages in a queue, hidden ones included. */
  count(queue: string): number;
}

export function createMemoryQueues({ now, newToken }: MemoryContext): MemoryQueues {
  const queues = new Map<string, Map<string, StoredMessage>>();
  const messagesOf = (queue: string): Map<string, StoredMessage> => getOrAdd(queues, queue, () => new Map());

  function lease(stored: StoredMessage, seconds: number): QueueMessage {
    stored.message.receipt = newToken();
    stored.visibleAt = now() + seconds * 1000;
    return { ...stored.message };
  }

  function findHeld(queue: string, { id, receipt }: QueueMessage): StoredMessage | undefined {
    const stored = messagesOf(queue).get(id);
    if (stored && stored.message.receipt !== receipt) {
      throw new ConflictError(`The receipt for message ${id} of ${queue} is out of date.`);
    }
    return stored;
  }

  return {
    count: (queue) => messagesOf(queue).size,

    async send(queue, text) {
      const id = newToken();
      messagesOf(queue).set(id, {
        message: { id, receipt: '', text, dequeueCount: 0 },
        visibleAt: -Infinity,
      });
    },

    async receive(queue, count, hideSeconds) {
      const received: QueueMessage[] = [];
      const time = now();
      for (const stored of messagesOf(queue).values()) {
        if (stored.visibleAt > time) continue;
        stored.message.dequeueCount++;
        if (received.push(lease(stored, hideSeconds)) === count) break;
      }
      return received;
    },

    async hide(queue, message, seconds) {
      const stored = findHeld(queue, message);
      if (!stored) throw new ConflictError(`Message ${message.id} of ${queue} is gone.`);
      return lease(stored, seconds);
    },

    async remove(queue, message) {
      if (findHeld(queue, message)) messagesOf(queue).delete(message.id);
    },
  };
}
