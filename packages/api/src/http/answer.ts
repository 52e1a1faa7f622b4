import { createHash } from 'node:crypto';
import type { z } from '@hono/zod-openapi';
import { toCsv } from './csv.ts';

const FILE_NAME_MAX = 100;

export type Format = 'json' | 'csv' | 'text';

export const MEDIA_TYPES: Record<Format, string> = {
  json: 'application/json',
  csv: 'text/csv',
  text: 'text/plain',
};

/** A successful response, in a form that can be kept and sent again. */
export interface Answer {
  body: Uint8Array;
  /** A hash of the body, so it holds across instances and changes with any upgrade that changes the answer. */
  etag: string;
  headers: Record<string, string>;
}

/** How the caller wants rows, and the words that name the file if they come as one. */
export interface Delivery {
  format: Format;
  fileName: string;
}

function answer(format: Format, content: string | Uint8Array, headers = {}): Answer {
  const body = typeof content === 'string' ? Buffer.from(content) : content;
  return {
    body,
    etag: `"${createHash('sha256').update(body).digest('base64url').slice(0, 27)}"`,
    headers: { 'Content-Type': `${MEDIA_TYPES[format]}; charset=utf-8`, ...headers },
  };
}

/** A site's name comes from a blob's, so only characters that are safe in a header and on any disk are kept. */
function download(fileName: string, extension: string): Record<string, string> {
  const safeName = fileName.replace(/[^a-z0-9]+/gi, '-').replace(/^-/, '');
  return { 'Content-Disposition': `attachment; filename="${safeName.slice(-FILE_NAME_MAX)}.${extension}"` };
}

export function jsonAnswer(value: unknown): Answer {
  return answer('json', JSON.stringify(value));
}

export function textAnswer(text: string): Answer {
  return answer('text', text);
}

export function logFileAnswer(lines: Uint8Array, fileName: string): Answer {
  return answer('text', lines, download(fileName, 'log'));
}

/** CSV has no place for the fields beside the rows, such as `next`, so they travel as `Logfold-Next`. */
export function csvAnswer(columns: string[], rows: unknown[][], fileName: string, beside = {}): Answer {
  const headers = download(fileName, 'csv');
  for (const [field, value] of Object.entries(beside)) {
    if (value === null) continue;
    headers[`Logfold-${field[0].toUpperCase()}${field.slice(1)}`] = encodeURIComponent(String(value));
  }
  return answer('csv', toCsv(columns, rows), headers);
}

/** `table` as CSV, with a column for each field of `rowSchema`; or as JSON, unless `json` takes its place. */
export function rowsAnswer(
  { format, fileName }: Delivery,
  rowSchema: z.ZodObject,
  table: { rows: object[] },
  json: object = table,
): Answer {
  if (format !== 'csv') return jsonAnswer(json);
  const { rows, ...beside } = table;
  const columns = Object.keys(rowSchema.shape);
  const cells = rows.map((row) => columns.map((column) => Reflect.get(row, column)));
  return csvAnswer(columns, cells, fileName, beside);
}

export function toResponse({ body, etag, headers }: Answer, status: number, request: Request): Response {
  const common = {
    ETag: etag,
    'Cache-Control': 'private, no-cache',
    Vary: 'Accept',
    'X-Content-Type-Options': 'nosniff',
  };
  return isUnchanged(request, etag)
    ? new Response(null, { status: 304, headers: common })
    : new Response(body, { status, headers: { ...common, ...headers } });
}

function isUnchanged({ method, headers }: Request, etag: string): boolean {
  if (method !== 'GET' && method !== 'HEAD') return false;
  // A proxy that compresses the answer makes its tag weak.
  const known = headers.get('If-None-Match')?.split(',') ?? [];
  return known.some((tag) => ['*', etag, `W/${etag}`].includes(tag.trim()));
}
