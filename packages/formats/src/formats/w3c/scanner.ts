import { QUOTE, SLASH, SPACE } from '../../bytes.ts';
import { NONE } from '../../record.ts';
import { Memo } from '../../records/columns.ts';
import { statusOf } from '../../values/numbers.ts';
import { inRange, parseDate } from '../../values/time.ts';
import { withSpaces } from '../../values/user-agent.ts';
import { FieldScanner } from '../field-scanner.ts';
import type { ScanTarget } from '../format.ts';
import { findSpace } from '../word-search.ts';
import { ABSENT, type Layout } from './layout.ts';

const CLOCK_BYTES = 8;
const UNUSUAL = -2;

/** Reads the lines that IIS writes in place, making no string or object. It passes up any other. */
export class W3cScanner {
  private readonly fields: FieldScanner;
  private readonly days: Memo<number>;
  private readonly clients: Memo<number>;
  private readonly hosts: Memo<number>;
  private readonly users: Memo<number>;
  /** Where each value of the line starts; the one after the last is as if a space followed the line. */
  private starts = new Int32Array(0);

  constructor(target: ScanTarget) {
    const { bytes, builder } = target;
    this.fields = new FieldScanner(target, withSpaces);
    this.days = new Memo(bytes, parseDate);
    this.clients = new Memo(bytes, (client) => builder.text.client.idOf(client));
    this.hosts = new Memo(bytes, (host) => builder.text.host.idOf(host));
    this.users = new Memo(bytes, (user) => builder.details?.user.idOf(user) ?? NONE);
  }

  suits({ columns, dialect, fault }: Layout): boolean {
    const usesForwardedFor = columns.forwardedFor !== ABSENT && this.fields.builder.options.trustForwardedFor;
    const hasBasics = columns.date !== ABSENT && columns.time !== ABSENT && columns.path !== ABSENT;
    return dialect === 'iis' && !fault && hasBasics && !usesForwardedFor;
  }

  scan(start: number, end: number, { count, columns }: Layout): boolean {
    if (!this.split(start, end, count)) return false;
    const { fields, starts } = this;
    const { date, time: clock, path, client, method, query, referrer, userAgent, host, user } = columns;

    if (this.end(clock) - starts[clock] !== CLOCK_BYTES) return false;
    const time = inRange(this.days.get(starts[date], this.end(date)) + fields.clock(starts[clock]));
    const status = this.count(columns.status);
    const size = this.count(columns.bytes);
    const durationMs = this.count(columns.duration);
    if (Number.isNaN(time) || status === UNUSUAL || size === UNUSUAL || durationMs === UNUSUAL) return false;
    const pathEnd = this.end(path);
    if (fields.bytes[starts[path]] !== SLASH || fields.plainEnd(starts[path], pathEnd) !== pathEnd)
      return false;

    const { builder } = fields;
    const row = builder.addRow(start, time, statusOf(status), size, durationMs);
    fields.setPlainPath(row, starts[path], pathEnd);
    if (client !== ABSENT) this.setClient(row, starts[client], this.end(client));
    if (method !== ABSENT) fields.setMethod(row, starts[method], this.end(method));
    if (query !== ABSENT) fields.setQuery(row, starts[query], this.end(query));
    if (referrer !== ABSENT) fields.setReferrer(row, starts[referrer], this.end(referrer));
    if (userAgent !== ABSENT) fields.setAgent(row, starts[userAgent], this.end(userAgent));
    if (host !== ABSENT) builder.text.host.ids[row] = this.hosts.get(starts[host], this.end(host));
    if (user !== ABSENT && builder.details) {
      builder.details.user.ids[row] = this.users.get(starts[user], this.end(user));
    }
    return true;
  }

  /** Whether the line is `count` unquoted values with one space between them. */
  private split(start: number, end: number, count: number): boolean {
    if (this.starts.length <= count) this.starts = new Int32Array(count + 1);
    const { bytes, view } = this.fields;
    const starts = this.starts;
    let at = start;
    for (let column = 0; column < count; column++) {
      if (at >= end || bytes[at] <= SPACE || bytes[at] === QUOTE) return false;
      starts[column] = at;
      at = findSpace(view, at + 1, end);
      if (at < end && bytes[at] !== SPACE) return false;
      at++;
    }
    starts[count] = at;
    return at === end + 1;
  }

  private end(column: number): number {
    return this.starts[column + 1] - 1;
  }

  /** NaN for a column that is absent or `-`. */
  private count(column: number): number {
    if (column === ABSENT || this.fields.isDash(this.starts[column], this.end(column))) return Number.NaN;
    const value = this.fields.count(this.starts[column], this.end(column));
    return Number.isNaN(value) ? UNUSUAL : value;
  }

  private setClient(row: number, start: number, end: number): void {
    const fields = this.fields;
    if (fields.addressEnd(start, end) === end) fields.setPlainClient(row, start, end);
    else fields.builder.text.client.ids[row] = this.clients.get(start, end);
  }
}
