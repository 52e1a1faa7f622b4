/** A number in [0, 1). */
export type Random = () => number;

/** A Weyl sequence: a counter, each value of which `mix` scrambles into 32 bits. */
export function mixedCounter(start: number, mix: (counter: number) => number): Random {
  let counter = start;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return (mix(counter) >>> 0) / 2 ** 32;
  };
}

/** The same numbers for the same seed, mixed by MurmurHash3's finaliser. samples/ is made from them. */
export function seeded(seed: number): Random {
  return mixedCounter(Math.imul(seed + 1, 0x2545f491), (counter) => {
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  });
}

/** Both ends included. */
export function between(random: Random, min: number, max: number): number {
  return min + Math.floor(random() * (max - min + 1));
}

export function pick<T>(random: Random, values: readonly T[]): T {
  return values[between(random, 0, values.length - 1)];
}

export function logNormal(random: Random, median: number, sigma: number): number {
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return median * Math.exp(sigma * normal);
}

/** Draws each value in proportion to its weight. */
export function weighted<T>(random: Random, choices: readonly (readonly [T, number])[]): () => T {
  let total = 0;
  const ends = Float64Array.from(choices, ([, weight]) => {
    total += weight;
    return total;
  });
  return () => {
    const point = random() * total;
    let low = 0;
    for (let high = ends.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (ends[middle] > point) high = middle;
      else low = middle + 1;
    }
    return choices[low][0];
  };
}

/** The nth value comes 1/n times as often as the first. */
export function zipf<T>(random: Random, values: readonly T[]): () => T {
  return weighted(
    random,
    values.map((value, rank) => [value, 1 / (rank + 1)]),
  );
}
