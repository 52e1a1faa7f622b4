export type Random = ReturnType<typeof createRandom>;

/** A small seeded generator (a Weyl sequence through an integer mixer). */
export function createRandom(seed: number) {
  let state = Math.imul(seed, 0x85ebca6b);
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
  const below = (limit: number) => Math.floor(next() * limit);
  return {
    below,
    chance: (probability: number) => next() < probability,
    pick: <Item>(items: readonly Item[]) => items[below(items.length)],
    hex: (digits: number) => Array.from({ length: digits }, () => below(16).toString(16)).join(''),
  };
}
