/** Holds every storage call of every worker, and lets them through one at a time in a seeded order. */
import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { constants, createBrotliCompress, createBrotliDecompress, createGunzip } from 'node:zlib';
import type { Random } from './random.ts';

interface HeldCall {
  label: string;
  /** It may not go through before this step: a stalled worker, or a write that is stuck in the network. */
  notBefore: number;
  release(): void;
}

/**
 * zlib works on other threads, and when it ends would decide which calls are waiting at a step. Counting
 * its jobs lets the scheduler wait for them, so that a seed replays exactly.
 */
let zlibJobs = 0;
const quickBrotli = { params: { [constants.BROTLI_PARAM_QUALITY]: 0 } };
for (const stream of [createGunzip(), createBrotliCompress(quickBrotli), createBrotliDecompress()]) {
  const native = Object.getPrototypeOf(Reflect.get(stream, '_handle'));
  const { init, write } = native;
  const ended = (callback) =>
    function (this: unknown, ...args) {
      zlibJobs--;
      return callback.apply(this, args);
    };
  native.init = function (...args) {
    return init.apply(
      this,
      args.map((arg) => (typeof arg === 'function' ? ended(arg) : arg)),
    );
  };
  native.write = function (...args) {
    zlibJobs++;
    return write.apply(this, args);
  };
  stream.destroy();
}

export class Scheduler {
  steps = 0;
  readonly #random: Random;
  readonly #held: HeldCall[] = [];
  readonly #trace = createHash('sha256');

  constructor(random: Random) {
    this.#random = random;
  }

  hold(label: string, stepsAtLeast = 0) {
    return new Promise<void>((release) =>
      this.#held.push({ label, notBefore: this.steps + stepsAtLeast, release }),
    );
  }

  /** Lets one call through. Resolves to false if none is waiting. */
  async step() {
    do await nextTurn();
    while (zlibJobs > 0);
    if (this.#held.length === 0) return false;
    this.steps++;
    this.#held.sort((a, b) => (a.label < b.label ? -1 : Number(a.label > b.label)));
    const due = this.#held.filter(({ notBefore }) => notBefore <= this.steps);
    if (due.length === 0) return true;
    const call = this.#random.pick(due);
    this.#held.splice(this.#held.indexOf(call), 1);
    this.#trace.update(call.label);
    call.release();
    return true;
  }

  /** Equal for two runs that made the same calls in the same order. */
  trace() {
    return this.#trace.copy().digest('hex');
  }
}
