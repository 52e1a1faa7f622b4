/** All that was seen at one place in some JSON documents. It is stored, as JSON. */
export interface Shape {
  scalar?: 'BOOLEAN' | 'BIGINT' | 'DOUBLE' | 'VARCHAR';
  /** The items of arrays. */
  items?: Shape;
  /** The fields of objects, or `many` if they are too many to list. */
  fields?: Record<string, Shape> | 'many';
}

const OBJECT_FIELDS_MAX = 200;
const TOP_FIELDS_MAX = 400;
const ALL_FIELDS_MAX = 4000;
const DEPTH_MAX = 12;
/** SQL cannot name a field that is empty or holds a NUL or half a character. */
const NAMEABLE = /^[^\0\p{Cs}]{1,256}$/u;

/** How many more fields may be listed. */
interface Budget {
  left: number;
}

/** The stored form of the documents' shape, if there are any documents. */
export function inferShape(documents: Iterable<string>): string | undefined {
  const shape: Shape = {};
  const budget = { left: ALL_FIELDS_MAX };
  for (const text of documents) {
    const document = parseObject(text);
    if (!document) continue;
    addValue(shape, document, 0, budget);
    // Azure writes this one object sometimes as it is and sometimes as a string of JSON.
    for (const key of ['properties', 'Properties']) {
      const quoted = typeof document[key] === 'string' && parseObject(document[key]);
      if (quoted) addValue(shape, { [key]: quoted }, 0, budget);
    }
  }
  return shape.fields && JSON.stringify(shape);
}

/** `depth` says how deep in their documents the shapes are. */
export function mergeShapes(shapes: Iterable<Shape>, depth = 0): Shape {
  const merged: Shape = {};
  const budget = { left: ALL_FIELDS_MAX };
  for (const shape of shapes) addShape(merged, shape, depth, budget);
  return merged;
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function addValue(shape: Shape, value: unknown, depth: number, budget: Budget): void {
  if (value === null) return;
  if (typeof value === 'boolean') addScalar(shape, 'BOOLEAN');
  else if (typeof value === 'number') addScalar(shape, Number.isSafeInteger(value) ? 'BIGINT' : 'DOUBLE');
  else if (typeof value !== 'object' || depth >= DEPTH_MAX) addScalar(shape, 'VARCHAR');
  else if (Array.isArray(value)) {
    shape.items ??= {};
    for (const item of value) addValue(shape.items, item, depth + 1, budget);
  } else {
    for (const key in value) {
      const inner = (value as Record<string, unknown>)[key];
      const field = fieldOf(shape, key, typeof inner === 'object', depth, budget);
      if (field) addValue(field, inner, depth + 1, budget);
    }
  }
}

function addShape(shape: Shape, { scalar, items, fields }: Shape, depth: number, budget: Budget): void {
  if (scalar) addScalar(shape, scalar);
  if (items) {
    shape.items ??= {};
    addShape(shape.items, items, depth + 1, budget);
  }
  if (fields === 'many') stopListing(shape, budget);
  else {
    for (const key in fields) {
      const field = fieldOf(shape, key, !fields[key].scalar, depth, budget);
      if (field) addShape(field, fields[key], depth + 1, budget);
    }
  }
}

function addScalar(shape: Shape, type: NonNullable<Shape['scalar']>): void {
  if (shape.scalar === type) return;
  const numeric = [shape.scalar, type].every((each) => each === 'BIGINT' || each === 'DOUBLE');
  shape.scalar = shape.scalar === undefined ? type : numeric ? 'DOUBLE' : 'VARCHAR';
}

/** The shape of an object's field, which is listed now if there is room. */
function fieldOf(
  shape: Shape,
  key: string,
  nested: boolean,
  depth: number,
  budget: Budget,
): Shape | undefined {
  if (shape.fields === 'many') return undefined;
  const known = shape.fields?.[key];
  if (known || !NAMEABLE.test(key)) return known;

  const count = Object.keys(shape.fields ?? {}).length;
  if (depth === 0) {
    // The top level has to stay columns. Part of its room is kept for objects and arrays, which matter most.
    if (count >= (nested ? TOP_FIELDS_MAX : OBJECT_FIELDS_MAX)) return undefined;
  } else if (count >= OBJECT_FIELDS_MAX || budget.left <= 0) {
    stopListing(shape, budget);
    return undefined;
  }
  budget.left--;
  const fields: Record<string, Shape> = shape.fields ?? Object.create(null);
  fields[key] = {};
  shape.fields = fields;
  return fields[key];
}

function stopListing(shape: Shape, budget: Budget): void {
  budget.left += countFields({ fields: shape.fields });
  shape.fields = 'many';
}

function countFields({ items, fields }: Shape): number {
  const listed = typeof fields === 'object' ? Object.values(fields) : [];
  return listed.reduce((sum, field) => sum + 1 + countFields(field), items ? countFields(items) : 0);
}
