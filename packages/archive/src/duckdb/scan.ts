import { STORED_COLUMNS } from '../columns.ts';
import { literals } from './quote.ts';

/** SQL for the rows of some Parquet files, or of none. */
export function scan(paths: string[]): string {
  if (paths.length > 0) return `read_parquet(${literals(paths)}, hive_partitioning = false)`;
  const columns = Object.entries(STORED_COLUMNS).map(([name, type]) => `NULL::${type} AS ${name}`);
  return `(SELECT ${columns.join(', ')} WHERE false)`;
}
