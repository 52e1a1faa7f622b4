import { concat } from '../segment/bytes.ts';
import { decodeErrorLines, type ErrorLine } from '../segment/error-codec.ts';
import { ERRORS_SECTION } from '../segment/layout.ts';
import type { Filter, SiteSegments } from '../types.ts';
import { fetchSections, readAhead } from './fetch.ts';
import { checkErrorBytes, LIMITS, type Limits } from './limits.ts';
import { planParts } from './plan.ts';
import { inRange, passesTraits } from './selection.ts';

const LINE_FEED = 10;

/** The lines of the failed records, each with a line feed, in order of time, then offset in the log, then text. */
export async function errorLines(
  site: SiteSegments,
  filter: Filter,
  limits: Limits = LIMITS,
): Promise<Uint8Array> {
  const found = new FoundLines();
  const parts = planParts(site, filter, () => false);
  for await (const [, sections] of readAhead(parts, (segment) => fetchSections(segment, [ERRORS_SECTION]))) {
    for (const lines of decodeErrorLines(sections.get(ERRORS_SECTION) ?? new Uint8Array(0))) {
      found.add(lines.filter(({ time, traits }) => inRange(filter, time) && passesTraits(filter, traits)));
      checkErrorBytes(found.byteLength, limits);
    }
  }
  return found.inOrder();
}

/** Kept column by column: there can be a million lines, and a view of each would outweigh its text. */
class FoundLines {
  byteLength = 0;
  readonly #times: number[] = [];
  readonly #offsets: number[] = [];
  /** Line `n` is `buffers[n]` from `starts[n]` to `ends[n]`. Lines of one block share a buffer. */
  readonly #buffers: Uint8Array[] = [];
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  add(lines: ErrorLine[]): void {
    const buffer = concat(lines.map(({ text }) => text));
    let end = 0;
    for (const { time, offset, text } of lines) {
      this.#times.push(time);
      this.#offsets.push(offset);
      this.#buffers.push(buffer);
      this.#starts.push(end);
      end += text.length;
      this.#ends.push(end);
    }
    this.byteLength += buffer.length + lines.length;
  }

  inOrder(): Uint8Array {
    const [times, offsets] = [this.#times, this.#offsets];
    const order = [...times.keys()].sort(
      (a, b) =>
        times[a] - times[b] || offsets[a] - offsets[b] || Buffer.compare(this.#text(a), this.#text(b)),
    );
    const file = new Uint8Array(this.byteLength);
    let end = 0;
    for (const line of order) {
      const text = this.#text(line);
      file.set(text, end);
      end += text.length;
      file[end++] = LINE_FEED;
    }
    return file;
  }

  #text(line: number): Uint8Array {
    return this.#buffers[line].subarray(this.#starts[line], this.#ends[line]);
  }
}
