import { basename, extname, relative, resolve, sep } from 'node:path';
import type { Uploads } from '@logfold/storage';
import pMap from 'p-map';
import { type FoundFile, listFiles } from './list-files.ts';
import { UsageError } from './usage-error.ts';

export const LOGS_CONTAINER = 'logs';
const FILES_AT_ONCE = 4;

interface PlannedUpload extends FoundFile {
  blobName: string;
}

/** Two servers' `access.log` must not overwrite each other, so the second becomes `access~2.log`. */
function findFreeName(name: string, taken: Set<string>): string {
  const extension = extname(name);
  let free = name;
  for (let copy = 2; taken.has(free); copy++)
    free = `${name.slice(0, name.length - extension.length)}~${copy}${extension}`;
  taken.add(free);
  return free;
}

/** A file goes under its own name and a folder's files keep their tree, all below `site` if one is given. */
export async function planUploads(paths: string[], site?: string): Promise<PlannedUpload[]> {
  if (site !== undefined && /^\.*$|[/\\]/.test(site)) {
    throw new UsageError(`--site takes a name without slashes, such as "shop", not ${JSON.stringify(site)}.`);
  }
  const plan = new Map<string, PlannedUpload>();
  const taken = new Set<string>();
  for (const path of paths) {
    for (const file of await listFiles(path)) {
      if (plan.has(resolve(file.path))) continue;
      const name = relative(path, file.path).replaceAll(sep, '/') || basename(path);
      plan.set(resolve(file.path), {
        ...file,
        blobName: findFreeName(site ? `${site}/${name}` : name, taken),
      });
    }
  }
  return [...plan.values()];
}

/** `onProgress` is told how much has been sent so far. */
export async function uploadPaths(
  uploads: Uploads,
  plan: PlannedUpload[],
  onProgress?: (done: { files: number; bytes: number }) => void,
): Promise<void> {
  const done = { files: 0, bytes: 0 };
  async function uploadOne({ path, blobName, size }: PlannedUpload): Promise<void> {
    let counted = 0;
    const advance = (sent: number): void => {
      done.bytes += sent - counted;
      counted = sent;
      onProgress?.({ ...done });
    };
    await uploads.uploadFile(LOGS_CONTAINER, blobName, path, advance);
    done.files++;
    advance(size);
  }
  await pMap(plan, uploadOne, { concurrency: FILES_AT_ONCE });
}
