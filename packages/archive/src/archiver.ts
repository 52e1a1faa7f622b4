import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { VERSION, VERSION_KEY } from './columns.ts';
import { createEngine, type Engine } from './duckdb/engine.ts';
import { literal, literals } from './duckdb/quote.ts';
import { refuseNewerFiles, scan } from './stored-files.ts';
import { tempFolder } from './temp-folder.ts';
import type { Archiver } from './types.ts';
import { writeParts } from './write.ts';

export function createArchiver(): Archiver {
  const engine = createEngine({
    sessions: 1,
    threads: 1,
    memoryBytes: 250e6,
    timeoutMs: 600_000,
    // Lets row groups be cut by size. With one thread the rows stay in order all the same.
    settings: { preserve_insertion_order: 'false' },
  });
  return { write: writeParts, merge: (files, withoutChunks) => merge(engine, files, withoutChunks) };
}

async function merge(engine: Engine, files: Uint8Array[], withoutChunks: string[]): Promise<Uint8Array> {
  const folder = await mkdtemp(join(tempFolder(), 'merge-'));
  try {
    const inputs = files.map((_, i) => join(folder, `${i}.parquet`));
    const output = join(folder, 'merged.parquet');
    for (const [i, path] of inputs.entries()) await writeFile(path, files[i]);
    await engine([...inputs, output], async (session) => {
      await refuseNewerFiles(session, inputs);
      await session.rows(`
        COPY (FROM ${scan(inputs)} WHERE NOT list_contains(${literals(withoutChunks)}, logfold_chunk))
        TO ${literal(output)} (
          FORMAT parquet, COMPRESSION zstd, COMPRESSION_LEVEL 1, ROW_GROUP_SIZE_BYTES '48MB',
          WRITE_BLOOM_FILTER false, USE_TMP_FILE false,
          KV_METADATA {${literal(VERSION_KEY)}: '${VERSION}'}
        )`);
    });
    return await readFile(output);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
