// The first of two walls around a user's SQL. The second is the locked database that `createEngine` gives.
import { QueryError } from '@logfold/aggregates';
import type { Session } from './duckdb/engine.ts';

const SQL_BYTES_MAX = 64 * 1024;
/** The others read files, run SQL from a string, show the server's settings or change them. */
const TABLE_FUNCTIONS = ['generate_series', 'json_each', 'json_tree', 'range', 'unnest'];

interface ParseResult {
  error_type?: string;
  error_message?: string;
  statements?: unknown[];
}

interface SyntaxNode {
  type?: unknown;
  table_name?: unknown;
  function?: { function_name?: string };
}

/** Throws unless `text` is one SELECT. Gives the lower-cased names of the tables that it mentions. */
export async function checkSelect(session: Session, text: string): Promise<Set<string>> {
  const bytes = Buffer.byteLength(text);
  if (bytes > SQL_BYTES_MAX) throw new QueryError(`The SQL has ${bytes} bytes, and the limit is 64 KiB.`);
  // DuckDB would take it for the end of the text.
  if (text.includes('\0')) throw new QueryError('The SQL holds a NUL character.');

  const [{ parsed }] = await session.rows<{ parsed: ParseResult }>(
    'SELECT json_serialize_sql($text::VARCHAR, skip_null := true, skip_empty := true) AS parsed',
    { text },
  );
  if (parsed.error_type === 'parser') throw new QueryError(`Parser Error: ${parsed.error_message}`);
  if (parsed.statements?.length !== 1) throw new QueryError('The SQL must be exactly one SELECT statement.');

  const tables = new Set<string>();
  const pending = [...parsed.statements];
  while (pending.length > 0) {
    const node = pending.pop() as SyntaxNode;
    if (typeof node.table_name === 'string') tables.add(node.table_name.toLowerCase());
    if (node.type === 'TABLE_FUNCTION') checkTableFunction(node.function?.function_name ?? '');
    for (const child of Object.values(node))
      if (typeof child === 'object' && child !== null) pending.push(child);
  }
  return tables;
}

function checkTableFunction(name: string): void {
  if (TABLE_FUNCTIONS.includes(name.toLowerCase())) return;
  throw new QueryError(
    `The table function ${name} is not allowed. A query can read this site's tables and ${TABLE_FUNCTIONS.join(', ')}.`,
  );
}
