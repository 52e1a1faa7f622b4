import type { Page } from '../types.ts';

/** A map that can be read in key order, a page at a time. */
export class SortedMap<Value> {
  readonly #values = new Map<string, Value>();
  readonly #keys: string[] = [];

  get(key: string): Value | undefined {
    return this.#values.get(key);
  }

  set(key: string, value: Value): void {
    if (!this.#values.has(key)) this.#keys.splice(this.#firstIndexFrom(key), 0, key);
    this.#values.set(key, value);
  }

  delete(key: string): void {
    if (this.#values.delete(key)) this.#keys.splice(this.#firstIndexFrom(key), 1);
  }

  /** The values from the key `from` on, for as long as `isInRange` holds. The cursor is the next key. */
  page(from: string, isInRange: (key: string) => boolean, limit: number): Page<Value> {
    const items: Value[] = [];
    for (let index = this.#firstIndexFrom(from); index < this.#keys.length; index++) {
      const key = this.#keys[index];
      if (!isInRange(key)) break;
      if (items.length === limit) return { items, cursor: key };
      items.push(this.#values.get(key) as Value);
    }
    return { items };
  }

  #firstIndexFrom(key: string): number {
    let low = 0;
    let high = this.#keys.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
