import { STORED_COLUMNS, VERSION, VERSION_KEY } from './columns.ts';
import type { Session } from './duckdb/engine.ts';
import { literal, literals } from './duckdb/quote.ts';
import { NewerArchiveError } from './types.ts';

/** SQL for the rows of some Parquet files, or of none. */
export function scan(paths: string[]): string {
  if (paths.length > 0) return `read_parquet(${literals(paths)}, hive_partitioning = false)`;
  const columns = Object.entries(STORED_COLUMNS).map(([name, type]) => `NULL::${type} AS ${name}`);
  return `(SELECT ${columns.join(', ')} WHERE false)`;
}

export async function refuseNewerFiles(session: Session, paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  const [{ version }] = await session.rows<{ version: number }>(`
    SELECT max(decode(value)::INTEGER) AS version
    FROM parquet_kv_metadata(${literals(paths)}) WHERE decode(key) = ${literal(VERSION_KEY)}`);
  if (version > VERSION) {
    throw new NewerArchiveError(
      `The archive has a file in format version ${version}, and this Logfold reads up to ${VERSION}. Upgrade Logfold.`,
    );
  }
}
