import type { HttpOutput, Invocation } from '../types.ts';
import type { Worker } from './worker.ts';

interface Lane {
  running: number;
  waiting: ((worker: Worker) => void)[];
}

/**
 * Shares the workers among the functions. On Azure each function has instances of its own, and none
 * waits for another's backlog. So here a free place goes to the function that has the fewest.
 */
export class Pool {
  readonly #workers: Worker[];
  readonly #loadMax: number;
  readonly #lanes = new Map<string, Lane>();

  constructor(workers: Worker[], loadMax: number) {
    this.#workers = workers;
    this.#loadMax = loadMax;
  }

  async invoke(invocation: Invocation): Promise<HttpOutput | undefined> {
    const lane = this.#lanes.get(invocation.functionName) ?? { running: 0, waiting: [] };
    this.#lanes.set(invocation.functionName, lane);
    try {
      return await new Promise((resolve, reject) => {
        lane.waiting.push((worker) => worker.invoke(invocation).then(resolve, reject));
        this.#dispatch();
      });
    } finally {
      lane.running--;
      this.#dispatch();
    }
  }

  #dispatch(): void {
    const worker = this.#workers.reduce((best, other) => (other.load < best.load ? other : best));
    const [next] = [...this.#lanes]
      .filter(([, { waiting }]) => waiting.length > 0)
      .sort(([, a], [, b]) => a.running - b.running);
    if (!next || worker.load >= this.#loadMax) return;
    const [name, lane] = next;
    // Moving it to the back makes equals take turns.
    this.#lanes.delete(name);
    this.#lanes.set(name, lane);
    lane.running++;
    lane.waiting.shift()?.(worker);
  }
}
