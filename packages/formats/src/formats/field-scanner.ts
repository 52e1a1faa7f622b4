import { BACKSLASH, COLON, DASH, DOT, QUESTION_MARK, QUOTE, SPACE, viewOf, ZERO } from '../bytes.ts';
import { NONE } from '../record.ts';
import { Memo } from '../records/columns.ts';
import type { RecordsBuilder } from '../records/records-builder.ts';
import { present } from '../values/decode.ts';
import { timeOfDay } from '../values/time.ts';
import { describeAgent } from '../values/user-agent.ts';
import type { ScanTarget } from './format.ts';

const COUNT_DIGITS_MAX = 15;

/** 1 for the bytes that a path may hold and still be stored as it stands. */
const PLAIN = new Uint8Array(256).fill(1, SPACE + 1, 0x7f);
PLAIN[QUOTE] = PLAIN[BACKSLASH] = PLAIN[QUESTION_MARK] = 0;

/** What the scanners of text formats share: reading fields in place, and writing them to a row. */
export class FieldScanner {
  readonly bytes: Buffer;
  readonly view: DataView;
  readonly builder: RecordsBuilder;
  private readonly methods: Memo<number>;
  private readonly queries: Memo<number>;
  private readonly referrers: Memo<{ host: number; url: number }>;
  private readonly agents: Memo<{ browser: number; os: number; bot: number; text: number }>;

  constructor({ bytes, builder }: ScanTarget, decodeAgent: (logged: string) => string) {
    const { text, details } = builder;
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.builder = builder;
    this.methods = new Memo(bytes, (method) => text.method.idOf(method));
    this.queries = new Memo(bytes, (query) => details?.query.idOf(query) ?? NONE);
    this.referrers = new Memo(bytes, (url) => ({
      host: text.referrer.idOf(url),
      url: details?.referrerUrl.idOf(url) ?? NONE,
    }));
    this.agents = new Memo(bytes, (logged) => {
      const userAgent = present(decodeAgent(logged));
      const { browser, os, bot } = describeAgent(userAgent ?? '');
      return {
        browser: text.browser.idOf(browser),
        os: text.os.idOf(os),
        bot: text.bot.idOf(bot),
        text: details?.userAgent.idOf(userAgent) ?? NONE,
      };
    });
  }

  /** The whole number in the range, or NaN. */
  count(start: number, end: number): number {
    if (start >= end || end - start > COUNT_DIGITS_MAX) return Number.NaN;
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = this.bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return Number.NaN;
      value = value * 10 + digit;
    }
    return value;
  }

  /** `HH:MM:SS` as milliseconds, or NaN. */
  clock(at: number): number {
    if (this.bytes[at + 2] !== COLON || this.bytes[at + 5] !== COLON) return Number.NaN;
    return timeOfDay(this.count(at, at + 2), this.count(at + 3, at + 5), this.count(at + 6, at + 8));
  }

  isDash(start: number, end: number): boolean {
    return end === start + 1 && this.bytes[start] === DASH;
  }

  /** The end of the printable ASCII from `start` on, short of a quote, backslash or question mark. */
  plainEnd(start: number, end: number): number {
    const bytes = this.bytes;
    let at = start;
    while (at < end && PLAIN[bytes[at]] === 1) at++;
    return at;
  }

  /** The end of the digits and dots from `start` on: a client that needs no normalising. 0.0.0.0 does. */
  addressEnd(start: number, end: number): number {
    const bytes = this.bytes;
    if (bytes[start] === ZERO) return start;
    let at = start;
    while (at < end && (bytes[at] === DOT || (bytes[at] >= ZERO && bytes[at] <= ZERO + 9))) at++;
    return at;
  }

  setPlainPath(row: number, start: number, end: number): void {
    const path = this.builder.text.path;
    path.ids[row] = path.values.internView(this.view, start, end);
  }

  setPlainClient(row: number, start: number, end: number): void {
    const client = this.builder.text.client;
    client.ids[row] = client.values.internView(this.view, start, end);
  }

  setMethod(row: number, start: number, end: number): void {
    this.builder.text.method.ids[row] = this.methods.get(start, end);
  }

  setQuery(row: number, start: number, end: number): void {
    const details = this.builder.details;
    if (details) details.query.ids[row] = this.queries.get(start, end);
  }

  setReferrer(row: number, start: number, end: number): void {
    if (this.isDash(start, end)) return;
    const { text, details } = this.builder;
    const referrer = this.referrers.get(start, end);
    text.referrer.ids[row] = referrer.host;
    if (details) details.referrerUrl.ids[row] = referrer.url;
  }

  setAgent(row: number, start: number, end: number): void {
    const { text, details } = this.builder;
    const agent = this.agents.get(start, end);
    text.browser.ids[row] = agent.browser;
    text.os.ids[row] = agent.os;
    text.bot.ids[row] = agent.bot;
    if (details) details.userAgent.ids[row] = agent.text;
  }
}
