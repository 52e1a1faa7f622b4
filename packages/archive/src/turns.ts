import { ArchiveBusyError } from './types.ts';

/** Lets a few tasks run at once. The others wait in order, and give up after `waitMsMax` if it is given. */
export class Turns {
  readonly #waiting = new Set<() => void>();
  readonly #waitMsMax?: number;
  #free: number;

  constructor(count: number, waitMsMax?: number) {
    this.#free = count;
    this.#waitMsMax = waitMsMax;
  }

  async run<T>(task: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await this.#wait();
    try {
      return await task();
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#free++;
    }
  }

  #wait(): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        this.#waiting.delete(start);
        clearTimeout(timer);
        resolve();
      };
      const giveUp = (): void => {
        this.#waiting.delete(start);
        reject(new ArchiveBusyError('The archive is busy with other queries. Try again in a moment.'));
      };
      const timer = this.#waitMsMax === undefined ? undefined : setTimeout(giveUp, this.#waitMsMax);
      this.#waiting.add(start);
    });
  }
}
