import { endSpan, type Fingerprint, hashSpan, LINE_FEED, type Span, startSpan } from './fingerprint.ts';

/** The end of a shorter text: it stops inside `span`, so that span's hash says nothing about it. */
export interface Stretch {
  start: number;
  bytes: Uint8Array;
  span: Span;
}

/** How a text stands to a known one. */
export type Match =
  { relation: 'differs' | 'longer' | 'same' } | { relation: 'shorter'; length: number; unproven?: Stretch };

/** Compares a text, as it streams by, with a fingerprint. */
export class Matcher {
  /** Set as soon as the rest of the text cannot change it. */
  early?: Match;
  readonly #known: Fingerprint;
  #index = 0;
  #position = 0;
  #hash = startSpan();
  /** The current span so far. */
  #pieces: Uint8Array[] = [];
  /** The text so far from where the fingerprint knows each line. */
  readonly #lastPieces: Uint8Array[] = [];

  constructor(known: Fingerprint) {
    this.#known = known;
  }

  add(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length && !this.early; ) {
      const span = this.#known.spans[this.#index];
      if (!span) {
        this.early = { relation: 'longer' };
        return;
      }
      const piece = bytes.subarray(at, at + span[0] - this.#position);
      this.#hash.update(piece);
      this.#pieces.push(piece);
      const beforeLastLines = Math.max(this.#known.lastLines.start - this.#position, 0);
      if (beforeLastLines < piece.length) this.#lastPieces.push(piece.subarray(beforeLastLines));
      this.#position += piece.length;
      at += piece.length;
      if (this.#position < span[0]) return;
      if (endSpan(this.#hash) !== span[1]) this.early = { relation: 'differs' };
      this.#index++;
      this.#hash = startSpan();
      this.#pieces = [];
    }
  }

  finish(): Match {
    const span = this.#known.spans[this.#index];
    if (this.early || !span) return this.early ?? { relation: 'same' };
    const { lastLines } = this.#known;
    const matchedTo = matchLines(Buffer.concat(this.#lastPieces), lastLines);
    if (matchedTo === undefined) return { relation: 'differs' };
    const bytes = Buffer.concat(this.#pieces);
    const start = this.#position - bytes.length;
    const proven = bytes.length === 0 || (lastLines.start <= start && matchedTo === this.#position);
    return {
      relation: 'shorter',
      length: this.#position,
      unproven: proven ? undefined : { start, bytes, span },
    };
  }
}

/** The offset up to which `bytes` is the known lines, or undefined if it departs from them. */
function matchLines(bytes: Uint8Array, { start, spans }: Fingerprint['lastLines']): number | undefined {
  let matchedTo = start;
  for (const [end, hash] of spans) {
    const line = bytes.subarray(matchedTo - start, end - start);
    if (line.length < end - matchedTo) return line.includes(LINE_FEED) ? undefined : matchedTo;
    if (hashSpan(line) !== hash) return undefined;
    matchedTo = end;
  }
  return matchedTo;
}
