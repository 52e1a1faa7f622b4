import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const NAME = /^logfold-archive-(\d+)-\w{6}$/;

let folder: string | undefined;

/** A folder that only this user can read, removed on exit. What a killed process left is removed first. */
export function tempFolder(): string {
  if (folder && existsSync(folder)) return folder;
  for (const name of readdirSync(tmpdir())) {
    const owner = NAME.exec(name)?.[1];
    if (owner && hasEnded(Number(owner))) remove(join(tmpdir(), name));
  }
  const made = mkdtempSync(join(tmpdir(), `logfold-archive-${process.pid}-`));
  process.once('exit', () => remove(made));
  folder = made;
  return made;
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

function remove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // It is another user's, or still open. A later process tries again.
  }
}
