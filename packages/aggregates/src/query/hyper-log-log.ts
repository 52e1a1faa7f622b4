import type { Dictionary } from '@logfold/formats';

/** 2^16 registers give a standard error of 0.41%. */
const REGISTER_BITS = 16;
const REGISTERS = 2 ** REGISTER_BITS;
const RANK_MAX = 33;

/** Estimates a number of distinct keys in 64 KiB. */
export class HyperLogLog {
  readonly #registers = new Uint8Array(REGISTERS);

  add({ bytes, offsets }: Dictionary, id: number): void {
    // Two hashes, as 32 bits alone would start to collide at a hundred million keys.
    let first = 0x811c9dc5;
    let second = 0x2545f491;
    for (let at = offsets[id], end = offsets[id + 1]; at < end; at++) {
      first = Math.imul(first ^ bytes[at], 0x01000193);
      second = Math.imul(second ^ bytes[at], 0x9e3779b1);
      second ^= second >>> 15;
    }
    const register = avalanche(first) >>> (32 - REGISTER_BITS);
    this.#registers[register] = Math.max(this.#registers[register], Math.clz32(avalanche(second)) + 1);
  }

  /** Ertl's improved estimator (arXiv:1702.01284), which needs no table of corrections for small counts. */
  estimate(): number {
    const withRank = new Float64Array(RANK_MAX + 1);
    for (const rank of this.#registers) withRank[rank]++;
    let sum = 0;
    for (let rank = RANK_MAX; rank > 0; rank--) sum = (sum + withRank[rank]) / 2;
    sum += REGISTERS * sigma(withRank[0] / REGISTERS);
    return Math.round(REGISTERS ** 2 / (2 * Math.LN2 * sum));
  }
}

/** x + the sum over k >= 1 of x^(2^k) * 2^(k-1). */
function sigma(x: number): number {
  if (x === 1) return Infinity;
  let sum = x;
  for (let power = x * x, factor = 1; power > 0; power *= power, factor *= 2) sum += power * factor;
  return sum;
}

/** The finalizer of MurmurHash3. */
function avalanche(hash: number): number {
  let mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}
