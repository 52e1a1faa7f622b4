import type { Entry } from '../formats/format.ts';
import { type DetailField, KINDS, NONE, type Records, type TextField } from '../record.ts';
import { addressOf, clientOf, hostOf } from '../values/address.ts';
import { blankJsonCookies } from '../values/cookies.ts';
import { present } from '../values/decode.ts';
import { statusOf } from '../values/numbers.ts';
import { foldRoute } from '../values/route.ts';
import { referrerHost } from '../values/url.ts';
import { describeAgent } from '../values/user-agent.ts';
import { Column } from './column.ts';

const FIRST_ROWS = 256;

export interface BuilderOptions {
  chunkBytes: number;
  details: boolean;
  trustForwardedFor: boolean;
}

/** Fills the columns of one chunk. A new row is a request of weight 1 with no text. */
export class RecordsBuilder {
  length = 0;
  time = new Float64Array(0);
  kind = new Uint8Array(0);
  status = new Int32Array(0);
  failed = new Uint8Array(0);
  weight = new Float64Array(0);
  bytes = new Float64Array(0);
  durationMs = new Float64Array(0);
  lineStart = new Uint32Array(0);

  readonly text: Record<TextField, Column> = {
    path: new Column(),
    name: new Column((name) => name),
    client: new Column(clientOf),
    method: new Column(),
    host: new Column(hostOf),
    referrer: new Column(referrerHost),
    browser: new Column(),
    os: new Column(),
    bot: new Column(),
    country: new Column(),
    city: new Column(),
  };
  readonly details?: Record<DetailField, Column>;
  readonly options: BuilderOptions;

  constructor(options: BuilderOptions) {
    this.options = options;
    if (!options.details) return;
    this.details = {
      query: new Column(),
      userAgent: new Column(),
      referrerUrl: new Column(),
      user: new Column(),
      document: new Column(blankJsonCookies),
    };
  }

  /** Makes room for more rows, which may replace every array. */
  reserve(rows: number, bytesRead: number): void {
    if (this.length + rows <= this.time.length) return;
    // Going by the rows so far, enough for the whole chunk.
    const expected = (this.length * this.options.chunkBytes) / Math.max(bytesRead, 1);
    this.grow(Math.ceil(Math.max(FIRST_ROWS, expected * 1.1, this.length * 1.5, this.length + rows)));
  }

  add(entry: Entry, lineStart: number): void {
    this.reserve(1, lineStart);
    const row = this.length++;
    const status = statusOf(entry.status);
    this.lineStart[row] = lineStart;
    this.time[row] = entry.time;
    this.kind[row] = KINDS.indexOf(entry.kind ?? 'request');
    this.status[row] = status;
    this.failed[row] = (entry.failed ?? status >= 400) ? 1 : 0;
    this.weight[row] = entry.weight ?? 1;
    this.bytes[row] = entry.bytes ?? Number.NaN;
    this.durationMs[row] = entry.durationMs ?? Number.NaN;

    const { forwardedFor } = entry;
    const forwarded = this.options.trustForwardedFor && forwardedFor ? addressOf(forwardedFor) : undefined;
    const userAgent = present(entry.userAgent);
    const agent = userAgent === undefined ? entry : describeAgent(userAgent);
    const { path, name, client, method, host, referrer, browser, os, bot, country, city } = this.text;
    path.ids[row] = path.idOf(entry.path);
    name.ids[row] = name.idOf(entry.name);
    client.ids[row] = client.idOf(forwarded ?? entry.client);
    method.ids[row] = method.idOf(entry.method);
    host.ids[row] = host.idOf(entry.host);
    referrer.ids[row] = referrer.idOf(entry.referrer);
    browser.ids[row] = browser.idOf(agent.browser);
    os.ids[row] = os.idOf(agent.os);
    bot.ids[row] = bot.idOf(entry.bot ?? agent.bot);
    country.ids[row] = country.idOf(entry.country);
    city.ids[row] = city.idOf(entry.city);

    const details = this.details;
    if (!details) return;
    details.query.ids[row] = details.query.idOf(entry.query);
    details.userAgent.ids[row] = details.userAgent.idOf(userAgent);
    details.referrerUrl.ids[row] = details.referrerUrl.idOf(entry.referrer);
    details.user.ids[row] = details.user.idOf(entry.user);
    details.document.ids[row] = details.document.idOf(entry.document);
  }

  finish(line: (index: number) => Uint8Array): Records {
    this.nameByRoute();
    const { length, time, kind, status, failed, weight, bytes, durationMs, lineStart, text, details } = this;
    return { length, time, kind, status, failed, weight, bytes, durationMs, lineStart, text, details, line };
  }

  /** Gives each record that has a path and no name the name of its route. */
  private nameByRoute(): void {
    const { path, name } = this.text;
    const { bytes, offsets, size } = path.values;
    const routeIds = new Int32Array(size).fill(NONE);
    let route = new Uint8Array(0);
    for (let row = 0; row < this.length; row++) {
      const id = path.ids[row];
      if (id === NONE || name.ids[row] !== NONE) continue;
      if (routeIds[id] === NONE) {
        const needed = (offsets[id + 1] - offsets[id]) * 3 + 4;
        if (route.length < needed) route = new Uint8Array(needed * 2);
        routeIds[id] = name.values.intern(route, 0, foldRoute(bytes, offsets[id], offsets[id + 1], route));
      }
      name.ids[row] = routeIds[id];
    }
  }

  private grow(rows: number): void {
    this.time = widen(this.time, new Float64Array(rows));
    this.kind = widen(this.kind, new Uint8Array(rows));
    this.status = widen(this.status, new Int32Array(rows));
    this.failed = widen(this.failed, new Uint8Array(rows));
    this.weight = widen(this.weight, new Float64Array(rows).fill(1));
    this.bytes = widen(this.bytes, new Float64Array(rows));
    this.durationMs = widen(this.durationMs, new Float64Array(rows));
    this.lineStart = widen(this.lineStart, new Uint32Array(rows));
    for (const column of [...Object.values(this.text), ...Object.values(this.details ?? {})]) {
      column.ids = widen(column.ids, new Int32Array(rows).fill(NONE));
    }
  }
}

function widen<T extends Float64Array | Int32Array | Uint32Array | Uint8Array>(old: T, wider: T): T {
  wider.set(old);
  return wider;
}
