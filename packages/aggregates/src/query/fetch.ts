import { neighbours } from '../neighbours.ts';
import { damaged } from '../segment/bytes.ts';
import { checkVersion } from '../segment/header.ts';
import type { StoredSegment } from '../types.ts';
import type { Part } from './plan.ts';

/** Reading this many unwanted bytes is cheaper than making one more request. */
const GAP_BYTES_MAX = 256 * 1024;
const AHEAD_PARTS_MAX = 16;
const AHEAD_WEIGHT_MAX = 96 * 2 ** 20;

/** The stored bytes of those of the sections that the segment has, in as few reads as is sensible. */
export async function fetchSections(
  segment: StoredSegment,
  names: string[],
): Promise<Map<string, Uint8Array>> {
  checkVersion(segment.info.version);
  const places = Object.entries(segment.info.sections)
    .filter(([name]) => names.includes(name))
    .map(([name, [start, length]]) => ({ name, start, end: start + length }))
    .sort((a, b) => a.start - b.start);
  const sections = new Map<string, Uint8Array>();
  const reads = [...neighbours(places, (a, b) => b.start - a.end <= GAP_BYTES_MAX)].map(async (near) => {
    const offset = near[0].start;
    const length = near[near.length - 1].end - offset;
    const bytes = await segment.read(offset, length);
    if (bytes.length !== length) throw damaged(`${segment.id} gave ${bytes.length} of ${length} bytes`);
    for (const { name, start, end } of near) sections.set(name, bytes.subarray(start - offset, end - offset));
  });
  await Promise.all(reads);
  return sections;
}

/** Loads the parts in order, with a bounded number of loads started before their turn. */
export async function* readAhead<T>(
  parts: Part[],
  load: (segment: StoredSegment) => Promise<T>,
): AsyncGenerator<[Part, T]> {
  const loads: Promise<T>[] = [];
  let next = 0;
  let weight = 0;
  for (const part of parts) {
    while (next < parts.length && loads.length < AHEAD_PARTS_MAX) {
      const { segment } = parts[next];
      if (loads.length > 0 && weight + segment.info.weight > AHEAD_WEIGHT_MAX) break;
      const loading = load(segment);
      // A failure is thrown in its turn, and must not count as unhandled until then.
      loading.catch(() => undefined);
      loads.push(loading);
      weight += segment.info.weight;
      next++;
    }
    yield [part, await (loads.shift() as Promise<T>)];
    weight -= part.segment.info.weight;
  }
}
