import { createMerge } from './merge.ts';
import { readSpan } from './parquet/footer.ts';
import type { Archiver } from './types.ts';
import { writeParts } from './write.ts';

export function createArchiver(): Archiver {
  return { write: writeParts, merge: createMerge(), spanOf: readSpan };
}
