import { execFileSync } from 'node:child_process';
import type { App } from '../support/app.ts';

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
