import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../types.ts';

/** Waits, but no longer than until the signal is aborted. */
export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => {});
}

/** Keeps a polling loop going through an outage, and reports it once, not on every round. */
export function tolerateOutages(log: Log): <Result>(attempt: Promise<Result>) => Promise<Result | undefined> {
  let isFailing = false;
  return async (attempt) => {
    try {
      const result = await attempt;
      isFailing = false;
      return result;
    } catch (error) {
      if (!isFailing) log('warning', `${(error as Error).message} Trying again until it works.`);
      isFailing = true;
      return undefined;
    }
  };
}
