import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  CR,
  LF,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
} from '../ascii.ts';
import { JSON_DEPTH_MAX } from '../limits.ts';
import type { Pieces } from './stream.ts';

/** A document must start this early in the text, below a notice at most. */
const START_BYTES_MAX = 4096;
const OPENING_BYTES_MAX = 256;
export const DOCUMENT_HEAD_BYTES = START_BYTES_MAX + OPENING_BYTES_MAX;

const WRAPPER = Buffer.from('{"records":[');
const NO_WRAPPER = -1;
const UNDECIDED = -2;
/** An array of objects, or an object over several lines, or so little that it could become either. */
const DOCUMENT_OPENING = /^(\[\s*([{\]]|$)|\{[ \t]*[\r\n]\s*("|$))/;

/** Where a JSON document starts in the text, or undefined for JSON lines and every other log. */
export function documentStart(head: Buffer): number | undefined {
  const text = head.toString('latin1');
  const firstBracket = /^[ \t\0]*[[{]/m.exec(text.slice(0, START_BYTES_MAX));
  if (!firstBracket) return undefined;
  const start = firstBracket.index + firstBracket[0].length - 1;
  const opens = DOCUMENT_OPENING.test(text.slice(start, start + OPENING_BYTES_MAX));
  return opens || wrapperEnd(head, start) !== NO_WRAPPER ? start : undefined;
}

/** Rewrites the text from `start` on as one record a line. */
export async function* asRecordLines(pieces: Pieces, start: number): Pieces {
  const splitter = new RecordSplitter();
  let notice = start;
  for await (const piece of pieces) {
    if (notice > 0) yield piece.subarray(0, notice);
    if (notice < piece.length) yield splitter.split(piece.subarray(notice));
    notice = Math.max(0, notice - piece.length);
  }
}

function wrapperEnd(bytes: Uint8Array, start: number): number {
  let matched = 0;
  for (let at = start; at < start + OPENING_BYTES_MAX; at++) {
    if (at === bytes.length) return UNDECIDED;
    if (bytes[at] <= SPACE) continue;
    const isLetter = matched > 1 && matched < 9;
    if ((isLetter ? bytes[at] | 0x20 : bytes[at]) !== WRAPPER[matched]) break;
    if (++matched === WRAPPER.length) return at + 1;
  }
  return NO_WRAPPER;
}

function isSeparator(byte: number): boolean {
  return byte <= SPACE || byte === COMMA || byte === COLON || byte === CLOSE_BRACE || byte === CLOSE_BRACKET;
}

/**
 * Drops the brackets and commas around records, and the line breaks and indentation within them. It never takes
 * back what it has written, so a longer document gives a longer text. After a broken record it picks up again
 * at the next `{` that cannot belong to it.
 */
class RecordSplitter {
  private state: 'between' | 'record' | 'string' | 'escape' | 'afterString' | 'stray' = 'between';
  /** The brackets that are open in the record; `depth` counts on where the list stops. */
  private readonly open = new Uint8Array(JSON_DEPTH_MAX + 1);
  private depth = 0;
  /** The last four bytes written, spaces aside, the newest lowest. */
  private recent = 0;
  private atLineStart = false;
  private indent = 0;
  /** A `{` that starts a line no further in than this starts a record. */
  private recordIndent = 0;
  private undecided: Uint8Array = new Uint8Array(0);
  private output = new Uint8Array(0);
  private size = 0;

  split(piece: Uint8Array): Uint8Array {
    const input = this.undecided.length > 0 ? Buffer.concat([this.undecided, piece]) : piece;
    this.output = new Uint8Array(input.length * 2 + 4);
    this.size = 0;
    let at = 0;
    while (at < input.length) {
      const next = this.step(input, at);
      if (next === UNDECIDED) break;
      at = next;
    }
    this.undecided = input.slice(at);
    return this.output.subarray(0, this.size);
  }

  /** Gives the position to go on from, which is `at` itself if only the state has changed. */
  private step(input: Uint8Array, at: number): number {
    const byte = input[at];
    if (byte === LF || byte === CR) {
      this.breakLine();
    } else if (this.atLineStart && byte <= SPACE) {
      this.indent++;
    } else if (this.state === 'between') {
      return this.stepBetween(input, at);
    } else if (byte === OPEN_BRACE && this.startsRecord()) {
      this.endRecord();
      return at;
    } else {
      this.take(byte);
    }
    return at + 1;
  }

  private breakLine(): void {
    if (this.state === 'stray') this.endRecord();
    // No string goes on over a line break.
    else if (this.state !== 'between') this.state = 'record';
    this.atLineStart = true;
    this.indent = 0;
  }

  private stepBetween(input: Uint8Array, at: number): number {
    const byte = input[at];
    this.atLineStart = false;
    if (byte === OPEN_BRACE) {
      const end = wrapperEnd(input, at);
      if (end !== NO_WRAPPER) return end;
      this.startRecord();
    } else if (byte !== OPEN_BRACKET && !isSeparator(byte)) {
      this.state = 'stray';
      this.write(byte);
    }
    return at + 1;
  }

  private startsRecord(): boolean {
    const previous = this.recent & 0xff;
    if (this.state === 'stray') return previous === COMMA;
    if (this.state !== 'record') return false;
    if (this.atLineStart && this.indent <= this.recordIndent) return true;
    return previous !== COLON && this.open[this.depth - 1] === OPEN_BRACE;
  }

  private take(byte: number): void {
    // Keys that stand no further in than their record: the indentation of this document means nothing.
    if (this.atLineStart && byte === QUOTE && this.indent <= this.recordIndent) this.recordIndent = -1;
    this.atLineStart = false;
    if (this.state === 'afterString') this.judgeQuote(byte);
    this.write(byte);
    if (this.state === 'string') {
      if (byte === QUOTE) this.state = 'afterString';
      else if (byte === BACKSLASH) this.state = 'escape';
    } else if (this.state === 'escape') {
      this.state = 'string';
    } else if (this.state === 'record') {
      this.nest(byte);
    }
  }

  /** A quote with a word right behind it has opened a string, not closed one: an earlier quote is missing. */
  private judgeQuote(next: number): void {
    if (isSeparator(next)) {
      this.state = 'record';
      return;
    }
    if ((this.recent & 0xffffff) === ((COMMA << 16) | (OPEN_BRACE << 8) | QUOTE)) {
      this.endRecord();
      this.startRecord();
      this.write(QUOTE);
    }
    this.state = 'string';
  }

  private nest(byte: number): void {
    if (byte === QUOTE) {
      this.state = 'string';
    } else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
      this.open[this.depth++] = byte;
    } else if (byte === CLOSE_BRACKET) {
      if (this.open[this.depth - 1] !== OPEN_BRACE) this.depth--;
    } else if (byte === CLOSE_BRACE) {
      while (this.open[this.depth - 1] === OPEN_BRACKET) this.depth--;
      if (--this.depth === 0) this.endRecord();
    }
  }

  private startRecord(): void {
    this.state = 'record';
    this.recordIndent = this.indent;
    this.open[0] = OPEN_BRACE;
    this.depth = 1;
    this.write(OPEN_BRACE);
  }

  private endRecord(): void {
    this.state = 'between';
    this.write(LF);
  }

  private write(byte: number): void {
    this.output[this.size++] = byte;
    if (byte > SPACE) this.recent = (this.recent << 8) | byte;
  }
}
