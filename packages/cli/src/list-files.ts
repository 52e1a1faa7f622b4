import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { UsageError } from './usage-error.ts';

export interface FoundFile {
  path: string;
  size: number;
}

/** The system's own words, such as "permission denied", without the call and the path. */
export function describeFileError(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** The file at `path`, or all files below it in name order. Hidden entries, such as `.git`, are left out. */
export async function listFiles(path: string): Promise<FoundFile[]> {
  const files: FoundFile[] = [];
  const seenFolders = new Set<string>();

  async function visit(entry: string): Promise<void> {
    const info = await stat(entry);
    if (info.isFile()) files.push({ path: entry, size: info.size });
    if (!info.isDirectory()) return;
    // A link may lead back to a folder above it.
    const folder = await realpath(entry);
    if (seenFolders.has(folder)) return;
    seenFolders.add(folder);
    for (const name of (await readdir(entry)).sort()) {
      if (!name.startsWith('.')) await visit(join(entry, name)).catch(ignoreVanished);
    }
  }

  await visit(path).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`Cannot read ${error.path ?? path}: ${describeFileError(error)}.`);
  });
  if (files.length === 0) throw new UsageError(`There are no files in ${path}.`);
  return files;
}

/** Rotation removes files at any moment, and leaves links that point nowhere. */
function ignoreVanished(error: NodeJS.ErrnoException): void {
  if (error.code !== 'ENOENT') throw error;
}
