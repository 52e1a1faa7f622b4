import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createEngine, type Engine } from './duckdb/engine.ts';
import { literal, literals } from './duckdb/quote.ts';
import { scan } from './duckdb/scan.ts';
import { assembleFile } from './parquet/file.ts';
import { readRowGroups, readSpan } from './parquet/footer.ts';
import { metadataOf } from './parquet/metadata.ts';
import { ZSTD_LEVEL } from './parquet/zstd.ts';
import { tempFolder } from './temp-folder.ts';
import type { Archiver, Span } from './types.ts';

/** A file of this size would not get much smaller, or quicker to read, by being encoded again. */
const LARGE_FILE_BYTES = 512 * 1024;

/** Small files are encoded again as one. The pages of large ones are copied as they are. */
export function createMerge(): Archiver['merge'] {
  const engine = createEngine({
    sessions: 1,
    threads: 1,
    memoryBytes: 250e6,
    timeoutMs: 600_000,
    // Lets row groups be cut by size. With one thread the rows stay in order all the same.
    settings: { preserve_insertion_order: 'false' },
  });

  return async (files: Uint8Array[], withoutChunks: string[]): Promise<Uint8Array> => {
    const large = files.filter((file) => file.length >= LARGE_FILE_BYTES);
    const small = files.filter((file) => file.length < LARGE_FILE_BYTES);
    if (withoutChunks.length > 0 || large.length === 0) return rewrite(engine, files, withoutChunks);
    const rest = small.length > 1 ? [await rewrite(engine, small, [])] : small;
    return assembleFile([...large, ...rest].flatMap(readRowGroups), spanOfAll(files));
  };
}

function spanOfAll(files: Uint8Array[]): Span {
  return files
    .map(readSpan)
    .reduce((a, b) => ({ first: Math.min(a.first, b.first), last: Math.max(a.last, b.last) }));
}

async function rewrite(engine: Engine, files: Uint8Array[], withoutChunks: string[]): Promise<Uint8Array> {
  const metadata = metadataOf(spanOfAll(files)).map((pair) => pair.map(literal).join(': '));
  const folder = await mkdtemp(join(tempFolder(), 'merge-'));
  try {
    const inputs = files.map((_, i) => join(folder, `${i}.parquet`));
    const output = join(folder, 'merged.parquet');
    for (const [i, path] of inputs.entries()) await writeFile(path, files[i]);
    const sql = `
      COPY (FROM ${scan(inputs)} WHERE NOT list_contains(${literals(withoutChunks)}, logfold_chunk))
      TO ${literal(output)} (
        FORMAT parquet, PARQUET_VERSION v1, COMPRESSION zstd, COMPRESSION_LEVEL ${ZSTD_LEVEL},
        ROW_GROUP_SIZE_BYTES '48MB', WRITE_BLOOM_FILTER false, USE_TMP_FILE false,
        KV_METADATA {${metadata.join(', ')}}
      )`;
    await engine([...inputs, output], (session) => session.query({ sql }));
    return await readFile(output);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
