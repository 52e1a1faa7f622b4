import { COLON, DOT, OPEN_BRACKET, QUESTION_MARK, QUOTE, SLASH, SPACE, ZERO } from '../../bytes.ts';
import { Memo } from '../../records/columns.ts';
import { inRange, parseClfTime } from '../../values/time.ts';
import { FieldScanner } from '../field-scanner.ts';
import type { ScanTarget } from '../format.ts';
import { findQuote, findSpace } from '../word-search.ts';
import { type Head, readHead } from './head.ts';

/** Four bytes of text as a little-endian word. */
const word = (text: string): number => Buffer.from(text).readInt32LE();
const NO_IDENT_NO_USER = word(' - -');
const HTTP = word('HTTP');
/** `[10/Mar/2025:12:00:00 +0000] "` */
const TIME_BYTES = 30;
/** ` HTTP/1.1" 200 ` */
const PROTOCOL_AND_STATUS_BYTES = 15;
const METHOD_BYTES_MAX = 32;
const UNUSUAL = -1;

/**
 * Reads the usual Common and Combined lines in place, making no string or object. It passes up a line at the
 * first surprise, and writes nothing until the whole line has proved usual.
 */
export class ClfScanner {
  private readonly fields: FieldScanner;
  private readonly bytes: Buffer;
  private readonly view: DataView;
  private readonly heads: Memo<Head | undefined>;
  /** Where the last time was read whose date or offset differed from the one before, and that day's start. */
  private dayAt = 0;
  private day = Number.NaN;

  constructor(target: ScanTarget) {
    this.fields = new FieldScanner(target, (agent) => agent);
    this.bytes = this.fields.bytes;
    this.view = this.fields.view;
    this.heads = new Memo(this.bytes, readHead);
  }

  scan(start: number, end: number): boolean {
    const { bytes, view, fields } = this;

    const clientEnd = fields.addressEnd(start, end);
    if (clientEnd + TIME_BYTES > end) return false;
    const isPlainHead =
      clientEnd > start &&
      view.getInt32(clientEnd, true) === NO_IDENT_NO_USER &&
      this.opensTime(clientEnd + 5);
    let timeAt = isPlainHead ? clientEnd + 5 : start + 1;
    while (timeAt < end && !this.opensTime(timeAt)) timeAt++;
    const methodStart = timeAt + TIME_BYTES;
    if (methodStart > end) return false;
    const time = this.time(timeAt);
    if (Number.isNaN(time)) return false;

    let methodEnd = methodStart;
    while (bytes[methodEnd] >= 0x41 && bytes[methodEnd] <= 0x5a) methodEnd++;
    if (methodEnd === methodStart || methodEnd - methodStart > METHOD_BYTES_MAX) return false;
    if (bytes[methodEnd] !== SPACE || bytes[methodEnd + 1] !== SLASH) return false;
    const pathEnd = fields.plainEnd(methodEnd + 1, end);
    let targetEnd = pathEnd;
    while (bytes[targetEnd] === QUESTION_MARK) targetEnd = fields.plainEnd(targetEnd + 1, end);
    const sizeStart = targetEnd + PROTOCOL_AND_STATUS_BYTES;
    if (sizeStart >= end || !this.isProtocol(targetEnd)) return false;

    const status = fields.count(sizeStart - 4, sizeStart - 1);
    const sizeEnd = findSpace(view, sizeStart, end);
    const size = fields.isDash(sizeStart, sizeEnd) ? 0 : fields.count(sizeStart, sizeEnd);
    if (Number.isNaN(status + size) || bytes[sizeStart - 1] !== SPACE) return false;

    const isCombined = sizeEnd < end;
    const referrerEnd = isCombined ? this.quotedEnd(sizeEnd, end) : end;
    if (referrerEnd === UNUSUAL) return false;
    const agentEnd = isCombined ? this.quotedEnd(referrerEnd + 1, end) : end;
    if (agentEnd === UNUSUAL) return false;
    const durationMs = agentEnd + 1 < end ? this.requestTime(agentEnd + 1, end) : Number.NaN;
    if (durationMs === UNUSUAL) return false;
    const head = isPlainHead ? undefined : this.heads.get(start, timeAt - 1);
    if (!isPlainHead && !head) return false;

    const row = fields.builder.addRow(start, time, status, size, durationMs);
    if (head) this.setHead(row, head);
    else fields.setPlainClient(row, start, clientEnd);
    fields.setMethod(row, methodStart, methodEnd);
    fields.setPlainPath(row, methodEnd + 1, pathEnd);
    if (targetEnd > pathEnd) fields.setQuery(row, pathEnd + 1, targetEnd);
    if (isCombined) {
      fields.setReferrer(row, sizeEnd + 2, referrerEnd);
      fields.setAgent(row, referrerEnd + 3, agentEnd);
    }
    return true;
  }

  private opensTime(at: number): boolean {
    return this.bytes[at] === OPEN_BRACKET && this.bytes[at - 1] === SPACE;
  }

  /** The time that opens at `at`, or NaN. */
  private time(at: number): number {
    const { view, dayAt } = this;
    const isSameDay =
      dayAt > 0 &&
      view.getInt32(at + 1) === view.getInt32(dayAt + 1) &&
      view.getInt32(at + 5) === view.getInt32(dayAt + 5) &&
      view.getInt32(at + 9) === view.getInt32(dayAt + 9) &&
      view.getInt32(at + 21) === view.getInt32(dayAt + 21) &&
      view.getInt32(at + 25) === view.getInt32(dayAt + 25);
    if (!isSameDay) {
      const text = this.bytes.toString('latin1', at + 1, at + 29);
      const isShaped = this.bytes[at + 12] === COLON && text[20] === ' ' && text.endsWith('] ');
      this.day = isShaped ? parseClfTime(`${text.slice(0, 12)}00:00:00${text.slice(20, 26)}`) : Number.NaN;
      this.dayAt = at;
    }
    return this.bytes[at + 29] === QUOTE ? inRange(this.day + this.fields.clock(at + 13)) : Number.NaN;
  }

  /** Whether ` HTTP/1.1" ` or another version stands at `at`. */
  private isProtocol(at: number): boolean {
    const bytes = this.bytes;
    return (
      bytes[at] === SPACE &&
      this.view.getInt32(at + 1, true) === HTTP &&
      bytes[at + 5] === SLASH &&
      (bytes[at + 6] - ZERO) >>> 0 <= 9 &&
      bytes[at + 7] === DOT &&
      (bytes[at + 8] - ZERO) >>> 0 <= 9 &&
      bytes[at + 9] === QUOTE &&
      bytes[at + 10] === SPACE
    );
  }

  /** Where the quoted field closes that follows the space at `at`, if it has no escape in it. */
  private quotedEnd(at: number, end: number): number {
    if (at + 2 >= end || this.bytes[at] !== SPACE || this.bytes[at + 1] !== QUOTE) return UNUSUAL;
    const close = findQuote(this.view, at + 2, end);
    return close < end && this.bytes[close] === QUOTE ? close : UNUSUAL;
  }

  /** The first decimal among extra fields that are all quoted, numbers or dashes; NaN if there is none. */
  private requestTime(start: number, end: number): number {
    const { bytes, fields } = this;
    if (fields.builder.options.trustForwardedFor) return UNUSUAL;
    let durationMs = Number.NaN;
    for (let at = start; at < end; ) {
      if (bytes[at] !== SPACE) return UNUSUAL;
      if (bytes[at + 1] === QUOTE) {
        const close = this.quotedEnd(at, end);
        // A field that reads `ms` could be the unit of a decimal.
        if (close === UNUSUAL || close === at + 4) return UNUSUAL;
        at = close + 1;
        continue;
      }
      const first = at + 1;
      at = findSpace(this.view, first, end);
      if (fields.isDash(first, at) || fields.count(first, at) >= 0) continue;
      // Only nginx's own three decimals, which are whole milliseconds.
      const milliseconds = fields.count(first, at - 4) * 1000 + fields.count(at - 3, at);
      if (Number.isNaN(milliseconds) || bytes[at - 4] !== DOT || at - first > 13) return UNUSUAL;
      if (Number.isNaN(durationMs)) durationMs = milliseconds;
    }
    return durationMs;
  }

  private setHead(row: number, head: Head): void {
    const { text, details } = this.fields.builder;
    text.client.ids[row] = text.client.idOf(head.client);
    text.host.ids[row] = text.host.idOf(head.host);
    if (details) details.user.ids[row] = details.user.idOf(head.user);
  }
}
