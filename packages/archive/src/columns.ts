import type { DetailField, Kind, TextField } from '@logfold/formats';

export const TABLE_NAMES: Record<Kind, string> = {
  request: 'requests',
  dependency: 'dependencies',
  exception: 'exceptions',
  event: 'events',
  pageView: 'page_views',
  trace: 'traces',
  availability: 'availability',
  metric: 'metrics',
};

/** The columns that every file and every table has, with their SQL types. Stored: add at the end only. */
export const COMMON_COLUMNS = {
  time: 'TIMESTAMP WITH TIME ZONE',
  status: 'INTEGER',
  failed: 'BOOLEAN',
  method: 'VARCHAR',
  host: 'VARCHAR',
  path: 'VARCHAR',
  query: 'VARCHAR',
  name: 'VARCHAR',
  duration: 'DOUBLE',
  bytes: 'BIGINT',
  weight: 'BIGINT',
  client: 'VARCHAR',
  username: 'VARCHAR',
  referrer: 'VARCHAR',
  referrer_url: 'VARCHAR',
  user_agent: 'VARCHAR',
  browser: 'VARCHAR',
  os: 'VARCHAR',
  bot: 'VARCHAR',
  country: 'VARCHAR',
  city: 'VARCHAR',
  line: 'VARCHAR',
  document: 'VARCHAR',
} as const satisfies Record<TextField, 'VARCHAR'> & Record<string, string>;

/** Bookkeeping: in the files, but in no table. */
const OWN_COLUMNS = {
  /** The row's chunk, by which it is withdrawn. */
  logfold_chunk: 'VARCHAR',
  /** Where the row's line starts in its log. */
  logfold_offset: 'BIGINT',
  /** Tells apart the rows of one line. */
  logfold_item: 'INTEGER',
  /** The shape of a chunk's documents, in one of its rows, so that it is merged and withdrawn with them. */
  logfold_shape: 'VARCHAR',
} as const;

export const STORED_COLUMNS = { ...COMMON_COLUMNS, ...OWN_COLUMNS };
export type StoredColumn = keyof typeof STORED_COLUMNS;

export const DETAIL_COLUMNS = {
  query: 'query',
  user: 'username',
  referrerUrl: 'referrer_url',
  userAgent: 'user_agent',
  document: 'document',
} as const satisfies Record<DetailField, StoredColumn>;
