import { checkErrorBytes } from '@logfold/aggregates';
import type { Selection } from './selection.ts';

export async function errorLines({ from, rows }: Selection): Promise<Uint8Array> {
  const [{ bytes }] = await rows<{ bytes: number }>(
    `SELECT coalesce(sum(strlen(line) + 1), 0) AS bytes FROM ${from} WHERE failed`,
  );
  checkErrorBytes(bytes);
  const lines = await rows<{ line: string }>(
    `SELECT line FROM ${from} WHERE failed ORDER BY time, logfold_offset, line`,
  );
  const text = Buffer.alloc(bytes, '\n');
  let at = 0;
  for (const { line } of lines) at += text.write(line, at) + 1;
  return text;
}
