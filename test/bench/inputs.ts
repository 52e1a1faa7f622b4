import { createWriteStream } from 'node:fs';
import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { logText, type Workload, type WorkloadFormat, workloadHits } from '../workload/workload.ts';
import type { Counts } from './measure.ts';

export const FOLDER = process.env.BENCH_DIR ?? join(tmpdir(), 'logfold-bench');
export const LINES = Number(process.env.BENCH_LINES ?? 2_000_000);

export interface Input {
  path: string;
  size: number;
  /** Counted while the log was written, so by no parser. */
  counts: Counts;
}

/** Writes a workload, or finds it from an earlier run. */
export async function input(
  format: WorkloadFormat,
  options: Partial<Workload> & { gzip?: boolean } = {},
): Promise<Input> {
  const workload = { lines: LINES, seed: 1, ...options };
  const path = join(FOLDER, `${format}-${Object.entries(workload).flat().join('-')}.log`);
  const known = await readFile(`${path}.json`, 'utf8').catch(() => undefined);
  const counts = known ? JSON.parse(known) : { count: 0, errors: 0, bytes: 0 };
  if (!known) {
    function* countedHits() {
      for (const hit of workloadHits(workload)) {
        counts.count++;
        counts.errors += Number(hit.status >= 400);
        counts.bytes += hit.bytes;
        yield hit;
      }
    }
    await mkdir(FOLDER, { recursive: true });
    const text = logText(format, countedHits());
    await (options.gzip
      ? pipeline(text, createGzip(), createWriteStream(path))
      : pipeline(text, createWriteStream(path)));
    if (format === 'insights') counts.bytes = undefined;
    await writeFile(`${path}.json`, JSON.stringify(counts));
  }
  return { path, size: (await stat(path)).size, counts };
}
