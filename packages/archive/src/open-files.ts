import type { Kind } from '@logfold/formats';
import { mergeShapes, type Shape } from './documents/shape.ts';
import type { Engine, Session } from './duckdb/engine.ts';
import { scan } from './duckdb/scan.ts';
import type { CachedFile, FileCache } from './file-cache.ts';
import { readFooter } from './parquet/footer.ts';
import type { ArchiveFile } from './types.ts';

export interface OpenFile {
  kind: Kind;
  path: string;
  shape: Shape;
}

/** Fetches files and runs `use` on a database that can reach these and no others. */
export type OpenFiles = <T>(
  files: ArchiveFile[],
  use: (session: Session, opened: OpenFile[]) => Promise<T>,
) => Promise<T>;

export function createOpener(cache: FileCache, engine: Engine): OpenFiles {
  return (files, use) =>
    cache.withFiles(files.map(versionChecked), (cached) =>
      engine(pathsOf(cached), async (session) => {
        await inspect(
          session,
          cached.filter(({ shape }) => !shape),
        );
        return use(
          session,
          cached.map(({ path, shape = {} }, i) => ({ kind: files[i].kind, path, shape })),
        );
      }),
    );
}

export function pathsOf(files: { path: string }[]): string[] {
  return files.map(({ path }) => path);
}

function versionChecked(file: ArchiveFile): ArchiveFile {
  async function read(): Promise<Uint8Array> {
    const bytes = await file.read();
    readFooter(bytes);
    return bytes;
  }
  return { ...file, read };
}

/** Once for each fetched file: gathers the shapes that its chunks came with. */
async function inspect(session: Session, files: CachedFile[]): Promise<void> {
  if (files.length === 0) return;
  const found = await session.rows<{ file: number; shapes: string[] }>(`
    SELECT file_index AS file, list(DISTINCT logfold_shape ORDER BY logfold_shape) AS shapes
    FROM ${scan(pathsOf(files))} WHERE logfold_shape IS NOT NULL GROUP BY ALL`);
  for (const file of files) file.shape = {};
  for (const { file, shapes } of found)
    files[file].shape = mergeShapes(shapes.map((shape) => JSON.parse(shape)));
}
