import { NONE } from '@logfold/formats';
import { bucketOf, nearestRank, presentBucket, TICKS_PER_MS } from '../durations.ts';
import type { Run, Table } from '../table/table.ts';
import type { Totals } from './totals.ts';

/** Hands every row of latency to `add`, run by run, with the group (or NONE) of each key. */
export type Replay = (add: (latency: Table, run: Run, groupOfKey: Int32Array) => void) => Promise<void>;

/** In milliseconds. `which` is a position in the percents that were asked for. */
export type Percentiles = (group: number, which: number) => number | null;

/**
 * Finds percentiles for each group by radix selection. A search knows a range of buckets that holds
 * its answer; a pass counts durations into cells across that range and narrows it to one cell. Few
 * groups get a cell for every bucket and need one pass, and a million still fit in `cellsMax`.
 */
export async function findPercentiles(
  totals: Totals,
  groupCount: number,
  percents: number[],
  replay: Replay,
  cellsMax: number,
): Promise<Percentiles> {
  const searches = new Searches(totals, groupCount, percents);
  while (searches.beginPass(cellsMax)) {
    await replay((latency, run, groupOfKey) => searches.count(latency, run, groupOfKey));
    searches.narrow();
  }
  const buckets = searches.low;
  return (group, which) => {
    if (totals.timed(group) === 0) return null;
    const [minMs, maxMs] = [
      totals.get('minTicks', group) / TICKS_PER_MS,
      totals.get('maxTicks', group) / TICKS_PER_MS,
    ];
    return presentBucket(buckets[group * percents.length + which], minMs, maxMs);
  };
}

/** One search for each group and percent, a group's side by side. */
class Searches {
  /** The answer is the duration at `rank` among those in the buckets from `low` to `high`. */
  readonly low: Uint16Array;
  readonly #high: Uint16Array;
  readonly #rank: Float64Array;
  readonly #perGroup: number;
  /** In this pass a cell of a search is 2^shift buckets wide. */
  readonly #shift: Uint8Array;
  /** At first the searches of a group have the same range, so only one of them counts. */
  #firstPass = true;
  #cellsEach = 0;
  #cells = new Float64Array(0);

  constructor(totals: Totals, groupCount: number, percents: number[]) {
    const length = groupCount * percents.length;
    this.low = new Uint16Array(length);
    this.#high = new Uint16Array(length);
    this.#rank = new Float64Array(length);
    this.#shift = new Uint8Array(length);
    this.#perGroup = percents.length;
    for (let search = 0; search < length; search++) {
      const group = Math.floor(search / percents.length);
      if (totals.timed(group) === 0) continue;
      this.low[search] = bucketOf(totals.get('minTicks', group));
      this.#high[search] = bucketOf(totals.get('maxTicks', group));
      this.#rank[search] = nearestRank(percents[search % percents.length], totals.timed(group));
    }
  }

  /** False when every search is down to one bucket. */
  beginPass(cellsMax: number): boolean {
    const { length } = this.low;
    const widest = this.low.reduce((most, low, search) => Math.max(most, this.#high[search] - low + 1), 1);
    if (widest === 1) return false;
    const affordable = 2 ** Math.max(1, Math.floor(Math.log2(cellsMax / length)));
    const passes = Math.ceil(Math.log2(widest) / Math.log2(affordable));
    // The fewest cells that need no more passes are the kindest to the processor's cache.
    this.#cellsEach = 2 ** Math.ceil(Math.log2(widest) / passes);
    this.#cells = new Float64Array(length * this.#cellsEach);
    for (let search = 0; search < length; search++) {
      let shift = 0;
      while ((this.#high[search] - this.low[search]) >> shift >= this.#cellsEach) shift++;
      this.#shift[search] = shift;
    }
    return true;
  }

  count({ keys, buckets, measures }: Table, { start, end }: Run, groupOfKey: Int32Array): void {
    if (!buckets) return;
    const { values, base, scale } = measures.count;
    const [low, high, shift, cells] = [this.low, this.#high, this.#shift, this.#cells];
    const [perGroup, cellsEach] = [this.#perGroup, this.#cellsEach];
    if (this.#firstPass || perGroup === 1) {
      // One search a group. What lands beyond its range is in cells that `narrow` does not reach.
      for (let row = start; row < end; row++) {
        const search = groupOfKey[keys[row]] * perGroup;
        if (search < 0) continue;
        const above = buckets[row] - low[search];
        const cell = above >> shift[search];
        if (cell >>> 0 < cellsEach) cells[search * cellsEach + cell] += base + values[row] * scale;
      }
      return;
    }
    for (let row = start; row < end; row++) {
      const group = groupOfKey[keys[row]];
      if (group === NONE) continue;
      const bucket = buckets[row];
      for (let search = group * perGroup; search < (group + 1) * perGroup; search++) {
        if (bucket < low[search] || bucket > high[search]) continue;
        cells[search * cellsEach + ((bucket - low[search]) >> shift[search])] += base + values[row] * scale;
      }
    }
  }

  narrow(): void {
    for (let search = 0; search < this.low.length; search++) {
      const width = 1 << this.#shift[search];
      let cell = (this.#firstPass ? search - (search % this.#perGroup) : search) * this.#cellsEach;
      while (this.low[search] + width <= this.#high[search] && this.#cells[cell] < this.#rank[search]) {
        this.#rank[search] -= this.#cells[cell++];
        this.low[search] += width;
      }
      this.#high[search] = Math.min(this.#high[search], this.low[search] + width - 1);
    }
    this.#firstPass = false;
  }
}
