/** The answers of /api/v1, as far as the page reads them. */

export interface Status {
  idle: boolean;
  pending: number;
  failed: number;
  failedSites: string[];
  archive: boolean;
  retrying: { task: string; error: string }[];
}

export interface Site {
  name: string;
  count: number;
  first: string | null;
  last: string | null;
}

export interface Summary {
  count: number;
  errors: number;
  clients: number | null;
  bytes: number | null;
  meanMs: number | null;
  maxMs: number | null;
  p50Ms: number | null;
  p95Ms: number | null;
  p99Ms: number | null;
  first: string | null;
  last: string | null;
  exact: boolean;
}

export interface TopRow {
  key: string;
  count: number;
  share: number;
  errors: number;
  bytes: number | null;
  meanMs: number | null;
  maxMs: number | null;
  p50Ms: number | null;
  p95Ms: number | null;
  p99Ms: number | null;
}

export interface Top {
  rows: TopRow[];
  distinct: number;
  exact: boolean;
}

export interface SeriesRow {
  key: string;
  count: number;
  errors: number;
  meanMs: number | null;
  p95Ms: number | null;
  clients: number | null;
  countPerClient: number | null;
}

export interface Series {
  rows: SeriesRow[];
  exact: boolean;
}

export interface Page<Row> {
  rows: Row[];
  next: string | null;
}

export interface RecordRow {
  time: string;
  status: number | null;
  failed: boolean;
  method: string | null;
  host: string | null;
  path: string | null;
  query: string | null;
  name: string | null;
  durationMs: number | null;
  bytes: number | null;
  weight: number;
  client: string | null;
  username: string | null;
  referrer: string | null;
  referrerUrl: string | null;
  userAgent: string | null;
  browser: string | null;
  os: string | null;
  bot: string | null;
  country: string | null;
  city: string | null;
  message: string | null;
}

export interface LineCounts {
  lines: number;
  parsed: number;
  rejected: number;
  ignored: number;
}

export interface SourceRow extends LineCounts {
  id: string;
  blob: string;
  format: string | null;
  state: 'pending' | 'counted' | 'duplicate' | 'replaced' | 'failed';
  reason: string | null;
  duplicateOf: string | null;
}

export interface RejectRow {
  blob: string;
  line: number;
  reason: string;
  text: string;
}

export interface SchemaColumn {
  name: string;
  type: string;
  fields?: SchemaColumn[];
}

export interface Schema {
  tables: { name: string; columns: SchemaColumn[] }[];
}

export interface SqlAnswer {
  columns: { name: string; type: string }[];
  rows: unknown[][];
  truncated: boolean;
}
