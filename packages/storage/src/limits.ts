import { StorageLimitError } from './errors.ts';
import type { Properties, TableWrite } from './types.ts';

export const PROPERTY_BYTES_MAX = 64 * 1024;
export const QUERY_PAGE_MAX = 1000;
export const LIST_PAGE_MAX = 5000;
const ENTITY_BYTES_MAX = 1024 * 1024;
const PROPERTIES_MAX = 252;
const KEY_LENGTH_MAX = 512;
const BATCH_WRITES_MAX = 100;
const BATCH_BYTES_MAX = 4_000_000;
/** Allowance for the boundary, address and headers of each request in a batch. */
const BATCH_FRAMING_BYTES = 1024;
const MESSAGE_BYTES_MAX = 48 * 1024;
const RECEIVE_MAX = 32;
const HIDE_SECONDS_MAX = 7 * 24 * 3600;
const BLOB_NAME_LENGTH_MAX = 1024;

const FORBIDDEN_IN_KEY = /[/\\#?\p{Cc}\p{Cs}]/u;
const RESERVED_PROPERTY = /^(partitionKey|rowKey|timestamp|etag)$/i;

function demand(holds: boolean, rule: string, subject: string | number): void {
  if (!holds) throw new StorageLimitError(`${rule}: got ${JSON.stringify(subject).slice(0, 200)}.`);
}

function checkWholeNumber(what: string, value: number, least: number, most: number): void {
  const holds = Number.isInteger(value) && value >= least && value <= most;
  demand(holds, `${what} must be a whole number from ${least} to ${most}`, value);
}

export function checkName(what: 'container' | 'queue', name: string): void {
  const holds = /^(?=.{3,63}$)[a-z0-9]+(-[a-z0-9]+)*$/.test(name);
  demand(holds, `A ${what} name is 3 to 63 lower-case letters, digits and single hyphens`, name);
}

export function checkBlob(container: string, name: string): void {
  checkName('container', container);
  const holds = name.length > 0 && name.length <= BLOB_NAME_LENGTH_MAX;
  demand(holds, `A blob name has 1 to ${BLOB_NAME_LENGTH_MAX} characters`, name);
}

export function checkKeys(table: string, ...keys: string[]): void {
  const holds = /^(?!tables$)[a-z][a-z0-9]{2,62}$/i.test(table);
  demand(holds, 'A table name is 3 to 63 letters and digits, a letter first, and not "tables"', table);
  for (const key of keys) {
    demand(key.length <= KEY_LENGTH_MAX, `A table key has at most ${KEY_LENGTH_MAX} characters`, key);
    demand(!FORBIDDEN_IN_KEY.test(key), 'A table key cannot hold / \\ # ? or control characters', key);
  }
}

export function checkPageLimit(limit: number): void {
  checkWholeNumber('A page size', limit, 1, QUERY_PAGE_MAX);
}

/** Azure measures an entity as stored (UTF-16) and a batch as sent (JSON, base64). Azurite measures both as sent. */
function measureProperty(name: string, value: Properties[string]): { stored: number; sent: number } {
  const isIdentifier = /^[a-z_]\w{0,254}$/i.test(name) && !RESERVED_PROPERTY.test(name);
  demand(isIdentifier, 'A property name is an identifier that Table storage does not reserve', name);
  let stored = 8;
  let sent = 24;
  if (typeof value === 'number') {
    demand(Number.isFinite(value), `Property ${name} must be a finite number`, String(value));
  } else if (typeof value === 'string') {
    stored = value.length * 2;
    sent = Buffer.byteLength(JSON.stringify(value));
  } else if (typeof value !== 'boolean') {
    stored = value.length;
    sent = Math.ceil(value.length / 3) * 4;
  }
  demand(stored <= PROPERTY_BYTES_MAX, `Property ${name} holds at most ${PROPERTY_BYTES_MAX} bytes`, stored);
  return { stored: stored + name.length * 2 + 12, sent: sent + name.length * 2 + 36 };
}

/** Returns the size of the entity as sent. */
export function checkEntity(partition: string, row: string, properties: Properties): number {
  const entries = Object.entries(properties);
  demand(
    entries.length <= PROPERTIES_MAX,
    `An entity has at most ${PROPERTIES_MAX} properties`,
    entries.length,
  );
  let stored = 4 + (partition.length + row.length) * 2;
  let sent = 32 + Buffer.byteLength(partition + row);
  for (const [name, value] of entries) {
    const size = measureProperty(name, value);
    stored += size.stored;
    sent += size.sent;
  }
  const size = Math.max(stored, sent);
  demand(size <= ENTITY_BYTES_MAX, `An entity holds at most ${ENTITY_BYTES_MAX} bytes, stored or sent`, size);
  return sent;
}

export function checkCommit(table: string, partition: string, writes: TableWrite[]): void {
  checkWholeNumber('The number of writes in a commit', writes.length, 1, BATCH_WRITES_MAX);
  checkKeys(table, partition, ...writes.map((write) => write.row));
  const rows = new Set<string>();
  let bytes = 0;
  for (const write of writes) {
    demand(!rows.has(write.row), 'A commit writes each row once', write.row);
    rows.add(write.row);
    bytes += BATCH_FRAMING_BYTES;
    if (write.action !== 'remove') bytes += checkEntity(partition, write.row, write.properties);
  }
  demand(bytes <= BATCH_BYTES_MAX, `A commit sends at most ${BATCH_BYTES_MAX} bytes`, bytes);
}

export function checkMessage(text: string): void {
  const bytes = Buffer.byteLength(text);
  demand(bytes <= MESSAGE_BYTES_MAX, `A queue message holds at most ${MESSAGE_BYTES_MAX} bytes`, bytes);
}

export function checkReceiveCount(count: number): void {
  checkWholeNumber('The number of messages to receive', count, 1, RECEIVE_MAX);
}

export function checkHideSeconds(seconds: number, least: number): void {
  checkWholeNumber('The seconds to hide a message', seconds, least, HIDE_SECONDS_MAX);
}
