import { between, mixedCounter, pick } from '../workload/random.ts';

export type Random = ReturnType<typeof createRandom>;

/** A change to these numbers gives every seed another history, so that a known failure no longer replays. */
export function createRandom(seed: number) {
  const next = mixedCounter(Math.imul(seed, 0x85ebca6b), (counter) => {
    let bits = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return bits ^ (bits >>> 15);
  });
  const below = (limit: number) => between(next, 0, limit - 1);
  return {
    below,
    chance: (probability: number) => next() < probability,
    pick: <Item>(items: readonly Item[]) => pick(next, items),
    hex: (digits: number) => Array.from({ length: digits }, () => below(16).toString(16)).join(''),
  };
}
