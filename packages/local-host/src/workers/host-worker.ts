// The process that a function app runs in. Its one argument is the app's folder.
import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest } from 'node:http';
import { format } from 'node:util';
import type { Invocation, Level, WorkerMessage } from '../types.ts';
import { loadFunctionApp } from './function-app.ts';

function tell(message: WorkerMessage): void {
  process.send?.(message, () => {});
}

function log(level: Level, message: string): void {
  tell({ type: 'log', level, message });
}

function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

// Ctrl-C reaches the whole process group, but the host decides when its workers stop.
process.on('SIGINT', () => {});
process.on('disconnect', () => process.exit());

// As on Azure, the console goes to the host's log.
console.log = console.info = (...args) => log('information', format(...args));
console.warn = (...args) => log('warning', format(...args));
console.error = (...args) => log('error', format(...args));

// Telling the host of each message that the app sends lets it look at once, and poll slowly otherwise.
subscribe('http.client.response.finish', (event) => {
  const { method, path } = (event as { request: ClientRequest }).request;
  const queue = method === 'POST' && /\/([a-z0-9-]+)\/messages(\?|$)/.exec(path)?.[1];
  if (queue) tell({ type: 'sent', queue });
});

try {
  const { functions, invoke } = await loadFunctionApp(process.argv[2], log);
  process.on('message', ({ id, invocation }: { id: number; invocation: Invocation }) => {
    tell({ type: 'begun', id });
    invoke(invocation).then(
      (http) => tell({ type: 'done', id, http }),
      (error) => tell({ type: 'done', id, error: describe(error) }),
    );
  });
  tell({ type: 'ready', functions });
} catch (error) {
  tell({ type: 'loadFailed', error: describe(error) });
}
