import { LF, SPACE } from '../ascii.ts';
import { bufferOf } from '../bytes.ts';
import type { Stream } from './stream.ts';

/** Docker cuts a line into parts of this size, and wraps each by itself. */
const PART_BYTES = 16_384;
const END_BYTES_MAX = 2048;
/** Only the text of a line's last part ends in a line break. */
const UNFINISHED = /(?<!\\n)","stream":"/;

export function isDockerLog(head: Buffer): boolean {
  return head.toString('latin1', 0, 8) === '{"log":"';
}

/** Puts the parts of a line on one line, with spaces for the LFs between them, so that offsets stay. */
export function withDockerPartsJoined(lines: Stream): Stream {
  return async function* (from) {
    let skip = Math.min(from, PART_BYTES);
    /** Of the line that the last piece left unfinished. */
    let length = 0;
    let end = '';
    for await (const piece of lines(from - skip)) {
      const original = bufferOf(piece);
      const endOf = (start: number, stop: number): string =>
        (start === 0 ? end : '') + original.toString('latin1', Math.max(start, stop - END_BYTES_MAX), stop);
      let text = original;
      let start = 0;
      for (let at = original.indexOf(LF); at >= 0; at = original.indexOf(LF, start)) {
        if (length + at - start >= PART_BYTES && UNFINISHED.test(endOf(start, at).slice(-END_BYTES_MAX))) {
          if (text === original) text = Buffer.from(original);
          text[at] = SPACE;
        }
        start = at + 1;
        length = 0;
      }
      end = endOf(start, piece.length).slice(-END_BYTES_MAX);
      length += piece.length - start;
      if (skip < piece.length) yield text.subarray(skip);
      skip = Math.max(0, skip - piece.length);
    }
  };
}
