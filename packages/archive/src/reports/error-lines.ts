import { QueryError } from '@logfold/aggregates';
import type { Selection } from './selection.ts';

export async function errorLines({ from, rows }: Selection): Promise<Uint8Array> {
  const [{ bytes }] = await rows<{ bytes: number }>(
    `SELECT coalesce(sum(strlen(line) + 1), 0) AS bytes FROM ${from} WHERE failed`,
  );
  if (bytes > 100 * 2 ** 20) throw new QueryError('The error lines are over the limit of 100 MiB.');
  const lines = await rows<{ line: string }>(
    `SELECT line FROM ${from} WHERE failed ORDER BY time, logfold_offset, line`,
  );
  const text = Buffer.alloc(bytes, '\n');
  let at = 0;
  for (const { line } of lines) at += text.write(line, at) + 1;
  return text;
}
