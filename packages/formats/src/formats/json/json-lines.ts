import { JSON_DEPTH_MAX } from '../../limits.ts';
import { blankJsonCookies } from '../../values/cookies.ts';
import { quoted } from '../../values/decode.ts';
import type { Format, LineReader, Reading } from '../format.ts';
import { isObject, type JsonFormat, type JsonObject } from './json-values.ts';
import { categoryOf } from './resource-log.ts';

/** One JSON record a line, of any of these types in any mix. */
export function jsonLines(types: JsonFormat[]): Format {
  const reader: LineReader = { read: (line) => readLine(line, types), blankCookies: blankJsonCookies };
  return { id: 'json', open: () => () => reader, samples: types.flatMap((type) => type.samples) };
}

function readLine(line: string, types: JsonFormat[]): Reading {
  if (!line.startsWith('{')) return 'Not a JSON object';
  if (isTooDeep(line)) return `The JSON is nested deeper than the limit of ${JSON_DEPTH_MAX} levels`;
  let record: unknown;
  try {
    record = JSON.parse(line);
  } catch {
    // The parser's own message quotes the line, cookies and all.
    return line.endsWith('}') ? 'Not valid JSON' : 'Not valid JSON: the record is cut off';
  }
  const reading = isObject(record) ? readRecord(record, types) : 'Not a JSON object';
  if (typeof reading !== 'string') reading.document = line;
  return reading;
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
