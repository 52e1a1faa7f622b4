import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { BlobServiceClient } from '@azure/storage-blob';

const COMMAND = fileURLToPath(new URL('../../packages/cli/dist/logfold.js', import.meta.url));
/** Just below the limit in vitest.config.ts, so that a failure says what was waited for. */
const PATIENCE_MS = 570_000;

export interface AppOptions {
  env?: Record<string, string | undefined>;
  key?: string;
  manageKey?: string;
  dataDir?: string;
  /** Paths and further flags. */
  args?: string[];
  /** Another copy of the built command. */
  command?: string;
}

// biome-ignore lint/suspicious/noExplicitAny: tests look into answers freely
type Json = any;

export interface App {
  url: string;
  /** Of the account for state. */
  connectionString: string;
  process: ChildProcess;
  /** All that the command has printed so far, on both streams. */
  output(): string;
  /** To the container `logs` of the account that holds the logs. */
  upload(blobName: string, content: string | Uint8Array): Promise<void>;
  /** The JSON at a path below /api/v1. Throws on an error status. */
  get(path: string): Promise<Json>;
  /** Takes a whole path. It adds the key that fits, unless `init` has one. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  /** Sweeps, and waits until nothing is in flight. */
  settle(): Promise<void>;
  stop(): Promise<void>;
}

/** Polls until `check` gives something truthy, and returns that. */
export async function until<Value>(
  what: string,
  check: () => Value | Promise<Value>,
  patienceMs = PATIENCE_MS,
): Promise<NonNullable<Value>> {
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline; await sleep(50)) {
    const value = await check();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** This process's environment, without the settings that would point a test at someone's real account. */
export function cleanEnv(): NodeJS.ProcessEnv {
  const isSetting = (name: string): boolean =>
    /^(AzureWebJobsStorage|AzureFunctionsJobHost__|LOGFOLD_)/i.test(name);
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting(name)));
}

/** Runs the built `logfold serve` on free ports. If it does not start, the error holds its output. */
export async function startApp({
  env = {},
  key,
  manageKey,
  dataDir,
  args = [],
  command = COMMAND,
}: AppOptions = {}): Promise<App> {
  const flags = Object.entries({
    port: '0',
    'storage-port': '0',
    key,
    'manage-key': manageKey,
    data: dataDir,
  });
  const given = flags.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, value]));
  const child = spawn(process.execPath, [command, 'serve', ...given, ...args], {
    env: { ...cleanEnv(), ...env },
  });
  const kill = (): boolean => child.kill();
  process.once('exit', kill);
  let output = '';
  let isClosed = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const closed = once(child, 'close').then(() => {
    isClosed = true;
    process.off('exit', kill);
  });

  const printed = (label: string): string | undefined =>
    new RegExp(`^  ${label} +(\\S+)`, 'm').exec(output)?.[1];
  const { origin: url } = new URL(
    await until('logfold serve to start', () => {
      if (isClosed) throw new Error(`logfold serve ended with code ${child.exitCode}:\n${output}`);
      return printed('Dashboard');
    }),
  );
  const connectionString = env.AzureWebJobsStorage ?? (printed('Storage') as string);
  const keys = { api: key, manage: manageKey ?? printed('Manage key') };

  function send(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = new Headers(init.headers);
    const fitting = path.startsWith('/manage') ? keys.manage : keys.api;
    if (fitting && !headers.has('x-functions-key')) headers.set('x-functions-key', fitting);
    return fetch(url + path, { ...init, headers });
  }

  async function demand(path: string, init?: RequestInit): Promise<string> {
    const response = await send(path, init);
    if (!response.ok) throw new Error(`${path} gave ${response.status}: ${await response.text()}`);
    return response.text();
  }

  const get = async (path: string): Promise<Json> =>
    JSON.parse(await demand(`/api/v1/${path.replace(/^\//, '')}`));

  return {
    url,
    connectionString,
    process: child,
    output: () => output,
    get,
    fetch: send,
    async upload(blobName, content) {
      const account = BlobServiceClient.fromConnectionString(env.LOGFOLD_SOURCE ?? connectionString);
      await account.getContainerClient('logs').getBlockBlobClient(blobName).uploadData(Buffer.from(content));
    },
    async settle() {
      await demand('/manage/v1/sweep', { method: 'POST' });
      await until('the app to be idle', async () => (await get('status')).idle).catch((error) => {
        throw new Error(`${error.message}\n${output}`);
      });
    },
    async stop() {
      child.kill();
      await closed;
    },
  };
}
