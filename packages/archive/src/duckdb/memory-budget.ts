import { ArchiveBusyError } from '../types.ts';
import type { DuckDbProcess } from './child-process.ts';

export type Spender = Pick<DuckDbProcess, 'alive' | 'idle' | 'residentBytes' | 'kill'>;

/** Queries that each keep to their own limit could together take more memory than the instance has. */
export class MemoryBudget {
  readonly #bytesMax: number;
  #spenders: Spender[] = [];

  constructor(bytesMax: number) {
    this.#bytesMax = bytesMax;
  }

  /** Call when a process has changed size. Ends the idle ones and then the largest until the rest fit. */
  update(spender: Spender): void {
    this.#spenders = [...new Set([...this.#spenders, spender])]
      .filter(({ alive }) => alive)
      .sort((a, b) => Number(b.idle) - Number(a.idle) || b.residentBytes - a.residentBytes);
    let total = this.#spenders.reduce((sum, { residentBytes }) => sum + residentBytes, 0);
    // The last one answers to its own limit.
    for (const next of this.#spenders.slice(0, -1)) {
      if (total <= this.#bytesMax) return;
      next.kill(
        new ArchiveBusyError('Other queries leave too little memory for this one. Try again in a moment.'),
      );
      total -= next.residentBytes;
    }
  }
}
