import { type ChildProcess, fork } from 'node:child_process';
import { extname } from 'node:path';

/** The emulator's published key, the same in every installation. */
const ACCOUNT_KEY =
  'Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==';
const SERVICES = ['Blob', 'Queue', 'Table'];
const STOP_MS_MAX = 30_000;
const WORKER = new URL(`./azurite-worker${extname(import.meta.url)}`, import.meta.url);

export interface BlobAddress {
  container: string;
  name: string;
}

export interface Azurite {
  connectionString: string;
  /** Tells of each blob that a client has created or replaced, as Event Grid does on Azure. */
  onBlobCreated(listener: (blob: BlobAddress) => void): void;
  /** Resolves with its last output when the process has ended, for whatever reason. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

interface AzuriteOptions {
  /** For blobs; queues and tables take the next two. With 0, the system picks all three. */
  port: number;
  /** Without it, all is kept in memory. */
  folder?: string;
}

export function azuriteConnectionString(ports: number[]): string {
  const endpoints = SERVICES.map(
    (name, index) => `${name}Endpoint=http://127.0.0.1:${ports[index]}/devstoreaccount1`,
  );
  return `DefaultEndpointsProtocol=http;AccountName=devstoreaccount1;AccountKey=${ACCOUNT_KEY};${endpoints.join(';')}`;
}

function spawnAzurite({ port, folder }: AzuriteOptions): ChildProcess {
  const listeners = SERVICES.flatMap((name, index) => {
    const flag = `--${name.toLowerCase()}`;
    return [
      `${flag}Host`,
      '127.0.0.1',
      `${flag}Port`,
      String(port && port + index),
      `${flag}KeepAliveTimeout`,
      '120',
    ];
  });
  const flags = ['--silent', '--disableTelemetry', '--skipApiVersionCheck', ...listeners];
  flags.push(...(folder === undefined ? ['--inMemoryPersistence'] : ['--location', folder]));
  return fork(WORKER, flags, {
    execArgv: [],
    env: { ...process.env, AZURITE_ACCOUNTS: undefined, AZURITE_DB: undefined },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    // Out of reach of the terminal's Ctrl-C, so that it can be stopped after its clients.
    detached: true,
  });
}

/** Starts the storage emulator on loopback, in a process of its own. */
export async function startAzurite(options: AzuriteOptions): Promise<Azurite> {
  const child = spawnAzurite(options);
  let output = '';
  const ended = new Promise<string>((resolve) => child.once('exit', () => resolve(output.trim())));
  const ports = await new Promise<number[]>((resolve, reject) => {
    const collect = (text: Buffer): void => {
      output = (output + text).slice(-4000);
      const listening = [...output.matchAll(/successfully listening at http:\/\/127\.0\.0\.1:(\d+)\s/g)];
      if (listening.length === SERVICES.length) resolve(listening.map(([, port]) => Number(port)));
    };
    child.stdout?.on('data', collect);
    child.stderr?.on('data', collect);
    child.once('error', reject);
    child.once('close', () =>
      reject(new Error(`Azurite did not start. ${output.replace(/^Azurite .*\n/gm, '').trim()}`)),
    );
  });
  output = '';

  return {
    connectionString: azuriteConnectionString(ports),
    onBlobCreated: (listener) => child.on('message', listener),
    ended,
    async stop() {
      if (child.connected) child.disconnect();
      // It saves at once, but then waits for every client's request to end.
      const timer = setTimeout(() => child.kill('SIGKILL'), STOP_MS_MAX);
      await ended;
      clearTimeout(timer);
    },
  };
}
