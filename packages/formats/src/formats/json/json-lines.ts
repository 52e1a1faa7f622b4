import { JSON_DEPTH_MAX } from '../../limits.ts';
import { JsonScanner } from '../../scan/json-scanner.ts';
import { blankJsonCookies } from '../../values/cookies.ts';
import { quoted } from '../../values/decode.ts';
import type { Format, LineReader, Reading } from '../format.ts';
import type { JsonFormat, JsonObject } from './json-values.ts';
import { categoryOf } from './resource-log.ts';

/** One JSON record a line, of any of these types in any mix. */
export function jsonLines(types: JsonFormat[]): Format {
  return {
    id: 'json',
    open(_settings, target) {
      const scanner =
        target && new JsonScanner(target, { parse, read: (record) => readRecord(record, types) });
      const reader: LineReader = {
        read: (line) => readLine(line, types),
        blankCookies: blankJsonCookies,
        scan:
          scanner &&
          ((start) => scanner.scan(start, ({ run }, address, rows) => run.scanJson(address, rows))),
      };
      return () => reader;
    },
    samples: types.flatMap((type) => type.samples),
  };
}

function readLine(line: string, types: JsonFormat[]): Reading {
  const record = parse(line);
  const reading = typeof record === 'string' ? record : readRecord(record, types);
  if (typeof reading !== 'string') reading.document = line;
  return reading;
}

/** The record, or the reason for rejecting the line. */
function parse(line: string): JsonObject | string {
  if (!line.startsWith('{')) return 'Not a JSON object';
  if (mayBeTooDeep(line) && isTooDeep(line))
    return `The JSON is nested deeper than the limit of ${JSON_DEPTH_MAX} levels`;
  try {
    return JSON.parse(line);
  } catch {
    // The parser's own message quotes the line, cookies and all.
    if (line.includes('}{"')) return 'Not valid JSON: two records have run together on one line';
    return line.endsWith('}') ? 'Not valid JSON' : 'Not valid JSON: the record is cut off';
  }
}

function readRecord(record: JsonObject, types: JsonFormat[]): Reading {
  for (const type of types) {
    const reading = type.read(record);
    if (reading !== undefined) return reading;
  }
  if (Array.isArray(record.records)) return 'A "records" array is read only where the file begins with one';
  const category = categoryOf(record);
  return category === undefined
    ? 'A JSON record of no known type'
    : `A record of type ${quoted(category)}, which is neither an access log nor telemetry`;
}

/** Counts opening brackets, which is many times faster than following the nesting. */
function mayBeTooDeep(json: string): boolean {
  let count = 0;
  for (const bracket of '{[') {
    for (let at = json.indexOf(bracket); at >= 0; at = json.indexOf(bracket, at + 1)) count++;
  }
  return count > JSON_DEPTH_MAX;
}

function isTooDeep(json: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < json.length && depth <= JSON_DEPTH_MAX; at++) {
    const char = json[at];
    if (char === '"') inString = !inString;
    else if (inString) at += char === '\\' ? 1 : 0;
    else if (char === '{' || char === '[') depth++;
    else if (char === '}' || char === ']') depth--;
  }
  return depth > JSON_DEPTH_MAX;
}
