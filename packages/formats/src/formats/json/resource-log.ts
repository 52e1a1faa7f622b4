import type { Entry, Reading } from '../format.ts';
import { isObject, type JsonObject, NO_TIME, textOf, timeOf } from './json-values.ts';

/** A record's fields by their names in lower case, as Azure's casing differs from one route to the next. */
export type Fields = Map<string, unknown>;

/** The category that diagnostic settings give a record, or the table that data export took it from. */
export function categoryOf(record: JsonObject): string | undefined {
  return textOf(record.Type ?? record.category ?? record.Category);
}

/**
 * Reads a resource log's record if it is of one of the categories. Diagnostic settings put the fields under
 * `properties`, as an object or as a string of JSON; data export puts them at the top.
 */
export function readResourceLog(
  record: JsonObject,
  categories: RegExp,
  read: (fields: Fields) => Omit<Entry, 'time'>,
): Reading | undefined {
  if (!categories.test(categoryOf(record) ?? '')) return undefined;
  const properties = propertiesOf(record.properties ?? record.Properties ?? {});
  if (!properties) return 'The properties of the record are not a JSON object';
  const fields: Fields = new Map();
  for (const source of [properties, record]) {
    for (const [name, value] of Object.entries(source)) {
      if (!fields.has(name.toLowerCase())) fields.set(name.toLowerCase(), value);
    }
  }
  const time = timeOf(
    record.time ?? fields.get('timestamp') ?? fields.get('timegenerated') ?? fields.get('time'),
  );
  if (Number.isNaN(time)) return NO_TIME;
  const entry = { ...read(fields), time };
  return entry.path === undefined && entry.status === undefined
    ? 'The record has neither a URL nor a status'
    : entry;
}

function propertiesOf(value: unknown): JsonObject | undefined {
  try {
    const properties = typeof value === 'string' ? JSON.parse(value) : value;
    return isObject(properties) ? properties : undefined;
  } catch {
    return undefined;
  }
}
