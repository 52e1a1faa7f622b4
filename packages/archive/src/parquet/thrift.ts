// The writing half of Thrift's compact protocol, in which Parquet keeps its page headers and its footer:
// https://github.com/apache/thrift/blob/master/doc/specs/thrift-compact-protocol.md

/** An encoded value and its wire type. */
export interface Thrift {
  type: number;
  bytes: number[];
}

export const TRUE: Thrift = { type: 1, bytes: [] };

export function varint(value: number): number[] {
  const bytes: number[] = [];
  let rest = value;
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
  bytes.push(rest);
  return bytes;
}

/** For values that are not negative, as all of ours are. */
export function i32(value: number): Thrift {
  return { type: 5, bytes: varint(value * 2) };
}

export function i64(value: number): Thrift {
  return { ...i32(value), type: 6 };
}

export function text(value: string): Thrift {
  const bytes = Buffer.from(value);
  return { type: 8, bytes: [...varint(bytes.length), ...bytes] };
}

/** For one item or more, all of one type. */
export function list(items: Thrift[]): Thrift {
  const { type } = items[0];
  const bytes = items.length < 15 ? [(items.length << 4) | type] : [0xf0 | type, ...varint(items.length)];
  for (const item of items) bytes.push(...item.bytes);
  return { type: 9, bytes };
}

/** Fields by id. Neighbouring ids differ by 15 at most. */
export function struct(fields: Record<number, Thrift | undefined>): Thrift {
  const bytes: number[] = [];
  let previous = 0;
  for (const id in fields) {
    const field = fields[id];
    if (!field) continue;
    bytes.push(((Number(id) - previous) << 4) | field.type);
    for (const byte of field.bytes) bytes.push(byte);
    previous = Number(id);
  }
  bytes.push(0);
  return { type: 12, bytes };
}
