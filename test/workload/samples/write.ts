/** Writes samples/ anew: node test/workload/samples/write.ts */
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sampleFiles } from './files.ts';

const folder = join(import.meta.dirname, '../../../samples');

await rm(folder, { recursive: true, force: true });
for (const [name, text] of sampleFiles()) {
  const path = join(folder, name);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, name.endsWith('.gz') ? gzipSync(text, { level: 9 }) : text);
}
