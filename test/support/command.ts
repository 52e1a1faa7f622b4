import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { cleanEnv } from './app.ts';

export const ROOT = join(import.meta.dirname, '../..');
export const COMMAND = join(ROOT, 'packages/cli/dist/logfold.js');

interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string | Uint8Array;
}

export async function run(program: string, args: string[], { cwd = ROOT, env, input }: RunOptions = {}) {
  const plain = { NO_COLOR: undefined, FORCE_COLOR: undefined, COLUMNS: undefined };
  const child = spawn(program, args, { cwd, env: { ...cleanEnv(), ...plain, ...env } });
  child.stdin.end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { stdout, stderr, code: code as number };
}

/** Runs the built command to its end. */
export function logfold(args: string[], options?: RunOptions) {
  return run(process.execPath, [COMMAND, ...args], options);
}
