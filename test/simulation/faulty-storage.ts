import type { Storage } from '@logfold/storage';
import type { Random } from './random.ts';
import type { Scheduler } from './scheduler.ts';

/** The chance of each fault, for one storage call or one message. */
export interface Faults {
  throttled: number;
  /** The write is made and the caller sees a timeout. */
  lostReply: number;
  /** The write is made, and the SDK, seeing no reply, makes it again. */
  repeatedWrite: number;
  /** The caller sees a timeout and the write is made later. */
  lateWrite: number;
  emptyPage: number;
  crash: number;
  /** The worker stands still while others go on. */
  stall: number;
  lostMessage: number;
  repeatedMessage: number;
}

export class InjectedFault extends Error {}

/** Changes a call's arguments, to show that the simulation notices a broken pipeline. */
export type Sabotage = (method: string, args: unknown[]) => unknown[];

export interface Weather {
  random: Random;
  scheduler: Scheduler;
  /** Draws whether a fault strikes now. */
  strikes(fault: keyof Faults): boolean;
  sabotage?: Sabotage;
}

const WRITES = new Set(['blobs.write', 'blobs.remove', 'tables.commit', 'tables.remove', 'queues.send']);
const EMPTY_PAGE = 'empty:';

/** One worker's view of the storage. After a crash none of its calls has any effect. */
export function faultyStorage(real: Storage, worker: { name: string; crashed: boolean }, weather: Weather) {
  const { random, scheduler, strikes, sabotage } = weather;

  async function call(method: string, run: (...args) => Promise<unknown>, given: unknown[]) {
    let args = sabotage?.(method, given) ?? given;
    const names = args
      .map((arg) => (Array.isArray(arg) ? arg[0].row : arg))
      .filter((arg) => typeof arg === 'string');
    const label = `${worker.name} ${method} ${names.join(' ')}`;
    await scheduler.hold(label);
    if (strikes('stall')) await scheduler.hold(label, random.below(600));
    if (worker.crashed || strikes('crash')) {
      worker.crashed = true;
      throw new InjectedFault('crashed');
    }
    if (strikes('throttled')) throw new InjectedFault('503 Server Busy');

    if (method === 'blobs.list' || method === 'tables.query') {
      const position = method === 'blobs.list' ? 1 : 2;
      const options = (args[position] ?? {}) as { cursor?: string };
      const cursor = options.cursor?.replace(EMPTY_PAGE, '') || undefined;
      if (strikes('emptyPage')) return { items: [], cursor: EMPTY_PAGE + (cursor ?? '') };
      args = [...args.slice(0, position), { ...options, cursor }];
    }
    if (!WRITES.has(method)) return run(...args);

    if (method === 'queues.send' && strikes('lostMessage')) return undefined;
    if (strikes('lateWrite')) {
      scheduler.hold(`${label} late`, random.below(300)).then(() => run(...args).catch(() => {}));
      throw new InjectedFault('timed out');
    }
    const result = await run(...args);
    if (strikes('lostReply')) throw new InjectedFault('timed out');
    if (!strikes('repeatedWrite')) return result;
    await scheduler.hold(`${label} again`);
    return run(...args);
  }

  const wrap = (service: keyof Storage) =>
    Object.fromEntries(
      Object.entries(real[service]).map(([name, run]) => [
        name,
        (...args) => call(`${service}.${name}`, run, args),
      ]),
    );
  return { blobs: wrap('blobs'), tables: wrap('tables'), queues: wrap('queues') } as unknown as Storage;
}
