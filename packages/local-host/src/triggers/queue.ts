import type { FunctionInfo } from '../types.ts';
import { pause, tolerateOutages } from './polling.ts';
import { LEASE_SECONDS, processMessage, type QueueContext } from './queue-message.ts';

const RECEIVE_MAX = 32;

export interface QueueListener {
  /** Looks at the queue now. */
  wake(): void;
  /** Resolves once the host is stopping and every message is removed or put back. */
  done: Promise<void>;
}

/** Feeds a function from its queue, with up to `inFlightMax` messages at a time. */
export function listenToQueue(
  target: FunctionInfo,
  inFlightMax: number,
  context: QueueContext,
): QueueListener {
  const { queues, config, log, signal } = context;
  const inFlight = new Set<Promise<void>>();
  const tolerate = tolerateOutages(log);
  let woken = new AbortController();
  const wake = (): void => woken.abort();
  signal.addEventListener('abort', wake);

  async function poll(): Promise<void> {
    while (!signal.aborted) {
      woken = new AbortController();
      const room = Math.min(inFlightMax - inFlight.size, RECEIVE_MAX);
      const messages =
        room > 0 ? await tolerate(queues.receive(target.trigger.queueName, room, LEASE_SECONDS)) : [];
      for (const message of messages ?? []) {
        const work = processMessage(target, message, context)
          .catch((error: Error) => log('warning', `${target.name}: ${error.message}`))
          .finally(() => {
            const wasFull = inFlight.size >= inFlightMax;
            inFlight.delete(work);
            if (wasFull) wake();
          });
        inFlight.add(work);
      }
      const mayHaveMore = room > 0 && messages?.length === room;
      if (!mayHaveMore) await pause(config.pollMsMax, woken.signal);
    }
    await Promise.all(inFlight);
  }

  return { wake, done: poll() };
}
