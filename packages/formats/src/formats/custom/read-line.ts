import { present } from '../../values/decode.ts';
import { parseScaled } from '../../values/numbers.ts';
import {
  dayStart,
  fractionMs,
  inRange,
  monthNumber,
  parseClfTime,
  parseIsoTime,
  timeOfDay,
  zoneOffset,
} from '../../values/time.ts';
import { splitTarget } from '../../values/url.ts';
import type { Reading } from '../format.ts';
import { readRequestLine, unescapeQuotes } from '../request-line.ts';
import { collectorPrefixLength } from '../wrappers.ts';
import { matchTemplate, type Role, type Template } from './template.ts';

type Values = Partial<Record<Role, string>>;

export function readCustomLine(line: string, template: Template): Reading {
  const { text, spans, fits } = match(line, template);
  if (!fits) {
    const field = spans.length / 2 + 1;
    return field > template.fields.length
      ? 'The line goes on after the last field of logFormat'
      : `The line does not fit logFormat at field ${field}`;
  }
  const values: Values = {};
  for (const [index, { role }] of template.fields.entries()) {
    // Of two fields with one meaning, the first that has a value counts.
    if (present(values[role]) === undefined)
      values[role] = unescapeQuotes(text.slice(spans[index * 2], spans[index * 2 + 1]));
  }
  const time = inRange(timeOf(values));
  if (Number.isNaN(time)) return 'The time is not valid';

  const request = readRequestLine(values.request ?? '');
  const target = request.method ? request : splitTarget(values.target ?? values.path ?? '');
  const status = present(values.finalStatus) ?? present(values.status);
  const size = values.bodyBytes ?? values.allBytes;
  return {
    format: 'custom',
    time,
    status: status === undefined ? undefined : Number(status),
    bytes: size === undefined ? undefined : Number(present(size) ?? 0),
    durationMs:
      scaled(values.microseconds, -3) ?? scaled(values.milliseconds, 0) ?? scaled(values.seconds, 3),
    method: request.method ?? values.method,
    path: present(target.path),
    query: target.query ?? values.query?.replace(/^\?/, ''),
    host: present(values.host) ?? values.serverName,
    // A format that has the header in the client's place knows no other client.
    client: values.client ?? values.peer ?? values.forwardedFor,
    forwardedFor: values.forwardedFor,
    user: values.user,
    referrer: values.referrer,
    userAgent: values.userAgent,
  };
}

/** Of a line that does not fit, all is blanked from the place where it stops fitting, if a cookie could follow. */
export function blankCustomCookies(line: string, template: Template): string {
  const cookies = template.fields.flatMap(({ role }, index) => (role === 'cookie' ? [index * 2] : []));
  if (cookies.length === 0) return line;
  const { text, spans, fits } = match(line, template);
  let blanked = text;
  if (!fits) {
    const rest = spans.at(-1) ?? 0;
    const isCookieNext = cookies.includes(spans.length);
    blanked = text.slice(0, rest) + (isCookieNext ? ' -' : text.slice(rest).replace(/=[^\s;"]+/g, '=-'));
  }
  for (const index of cookies.toReversed()) {
    if (index < spans.length)
      blanked = `${blanked.slice(0, spans[index])}-${blanked.slice(spans[index + 1])}`;
  }
  return line.slice(0, line.length - text.length) + blanked;
}

/** A format may itself begin like a syslog line, so the line is tried both ways. */
function match(line: string, template: Template): { text: string; spans: number[]; fits: boolean } {
  const prefixLength = collectorPrefixLength(line);
  if (prefixLength > 0) {
    const text = line.slice(prefixLength);
    const inner = matchTemplate(template, text);
    if (inner.fits) return { text, ...inner };
  }
  return { text: line, ...matchTemplate(template, line) };
}

function scaled(value: string | undefined, exponent: number): number | undefined {
  const number = parseScaled(value ?? '', exponent);
  return Number.isNaN(number) ? undefined : number;
}

function timeOf(values: Values): number {
  if (values.epochMicroseconds) return Number(values.epochMicroseconds.slice(0, -3));
  if (values.epochMilliseconds) return Number(values.epochMilliseconds);
  if (values.epochSeconds) {
    const [seconds, fraction = values.fraction] = values.epochSeconds.split('.');
    return Number(seconds) * 1000 + fractionMs(fraction);
  }
  if (values.isoTime) return parseIsoTime(values.isoTime);
  if (values.clfTime) return parseClfTime(values.clfTime) + fractionMs(values.fraction);
  const year = Number(values.year ?? `20${values.shortYear}`);
  const month = values.monthName ? monthNumber(values.monthName) : Number(values.month);
  const clock = timeOfDay(Number(values.hour), Number(values.minute), Number(values.second ?? 0));
  return (
    dayStart(year, month, Number(values.day)) + clock + fractionMs(values.fraction) - zoneOffset(values.zone)
  );
}
