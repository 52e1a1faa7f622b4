import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { type App, type AppOptions, startApp } from '../support/app.ts';

/** Lines `from` to `to` of one endless log. Line n has n bytes, so the sum of bytes tells which lines were counted. */
export function lines(from: number, to: number): string {
  return Array.from({ length: to - from }, (_, offset) => {
    const n = from + offset;
    const time = new Date(n * 1000).toISOString().slice(11, 19);
    return `192.0.2.${n % 200} - - [10/Mar/2025:${time} +0000] "GET /page/${n % 7} HTTP/1.1" ${n % 10 ? 200 : 500} ${n} "-" "curl/8"\n`;
  }).join('');
}

/** What the summary says of `lines(0, count)`. */
export function totalsOf(count: number) {
  return {
    count,
    errors: Math.ceil(count / 10),
    bytes: (count * (count - 1)) / 2,
    clients: Math.min(count, 200),
  };
}

/** Undefined until the site exists. */
export async function countOf(app: App, site: string): Promise<number | undefined> {
  return (await (await app.fetch(`/api/v1/sites/${site}/summary`)).json()).count;
}

export async function startForTest(options?: AppOptions): Promise<App> {
  const app = await startApp(options);
  onTestFinished(app.stop);
  return app;
}

export function folderForTest(): string {
  const folder = mkdtempSync(join(tmpdir(), 'logfold-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Needs `ps`. An ended process that nobody has waited for yet is left out. */
export function listProcesses() {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => state && !state.startsWith('Z'))
    .map(([pid, parent, , ...args]) => ({
      pid: Number(pid),
      parent: Number(parent),
      command: args.join(' '),
    }));
}

export function childrenOf(app: App, named = ''): number[] {
  return listProcesses()
    .filter(({ parent, command }) => parent === app.process.pid && command.includes(named))
    .map(({ pid }) => pid);
}
