import { createHash, type Hash } from 'node:crypto';

/** A stretch of text that starts where the one before it ends. */
export type Span = [end: number, hash: string];

/** Enough about a text to recognise it, its start or its continuation, without keeping it. */
export interface Fingerprint {
  /** The whole text. Spans are short at the start, where different logs part ways. */
  spans: Span[];
  /** The last lines one by one, which settles most shorter copies without the original. */
  lastLines: { start: number; spans: Span[] };
}

export const NO_TEXT: Fingerprint = { spans: [], lastLines: { start: 0, spans: [] } };
export const LINE_FEED = 10;

const SPAN_BYTES_MIN = 128;
const SPAN_BYTES_MAX = 4 * 1024 * 1024;
const LAST_LINES_MAX = 128;
const LAST_BYTES_MAX = 64 * 1024;

export function lengthOf({ spans }: Fingerprint): number {
  return spans.at(-1)?.[0] ?? 0;
}

export function startSpan(): Hash {
  return createHash('sha256');
}

export function endSpan(hash: Hash): string {
  return hash.digest('base64url').slice(0, 16);
}

export function hashSpan(bytes: Uint8Array): string {
  return endSpan(startSpan().update(bytes));
}

/** Extends a fingerprint. It is fed the text from `from`, the start of a line at or before the known end. */
export class FingerprintWriter {
  readonly #known: Fingerprint;
  readonly #from: number;
  readonly #spans: Span[];
  #position: number;
  #spanStart: number;
  #hash = startSpan();
  #lastBytes: Uint8Array = new Uint8Array();

  constructor(known: Fingerprint, from: number) {
    this.#known = known;
    this.#from = from;
    this.#spans = [...known.spans];
    this.#position = from;
    this.#spanStart = lengthOf(known);
  }

  add(bytes: Uint8Array): void {
    const start = this.#position;
    this.#position += bytes.length;
    for (let at = Math.max(start, this.#spanStart); at < this.#position; ) {
      const spanEnd =
        this.#spanStart + Math.min(Math.max(Math.floor(this.#spanStart / 4), SPAN_BYTES_MIN), SPAN_BYTES_MAX);
      const end = Math.min(spanEnd, this.#position);
      this.#hash.update(bytes.subarray(at - start, end - start));
      if (end === spanEnd) this.#closeSpan(end);
      at = end;
    }
    this.#lastBytes = Buffer.concat([this.#lastBytes, bytes.subarray(-LAST_BYTES_MAX)]).subarray(
      -LAST_BYTES_MAX,
    );
  }

  finish(): Fingerprint {
    if (this.#position > this.#spanStart) this.#closeSpan(this.#position);
    return { spans: this.#spans, lastLines: this.#lastLines() };
  }

  #closeSpan(end: number): void {
    this.#spans.push([end, endSpan(this.#hash)]);
    this.#hash = startSpan();
    this.#spanStart = end;
  }

  #lastLines(): Fingerprint['lastLines'] {
    const bytes = this.#lastBytes;
    const offset = this.#position - bytes.length;
    const known = this.#known.lastLines;
    const joins = offset === this.#from && known.start <= offset;
    const spans = joins ? known.spans.filter(([end]) => end <= offset) : [];
    for (let at = 0; at < bytes.length; ) {
      const end = bytes.indexOf(LINE_FEED, at) + 1 || bytes.length;
      spans.push([offset + end, hashSpan(bytes.subarray(at, end))]);
      at = end;
    }
    if (spans.length <= LAST_LINES_MAX) return { start: joins ? known.start : offset, spans };
    return { start: spans[spans.length - LAST_LINES_MAX - 1][0], spans: spans.slice(-LAST_LINES_MAX) };
  }
}
