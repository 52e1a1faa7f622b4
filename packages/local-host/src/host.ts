import { once, setMaxListeners } from 'node:events';
import type { AddressInfo } from 'node:net';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectStorage, type Storage } from '@logfold/storage';
import { readHostConfig } from './host-config.ts';
import { createHttpServer } from './http/server.ts';
import { type BlobWatcher, watchBlobs } from './triggers/blob.ts';
import { listenToQueue, type QueueListener } from './triggers/queue.ts';
import { runOnSchedule } from './triggers/timer.ts';
import type { FunctionInfo, Log, TriggerContext } from './types.ts';
import { Pool } from './workers/pool.ts';
import { Worker } from './workers/worker.ts';

const BLOB_POLL_MS = 400;
const PUT_BACK_MS_MAX = 3000;

interface HostOptions {
  /** Holds host.json, package.json and the built app. */
  appFolder: string;
  /** The app's settings. */
  env: NodeJS.ProcessEnv;
  /** By function name. A function that has no key here asks for none. */
  keys?: Record<string, string | undefined>;
  /** How often the containers of blob triggers are listed. It can be seldom if `checkBlob` is called. */
  blobPollMs?: number;
  log: Log;
}

export interface Host {
  /** Opens the HTTP functions on loopback and returns their address. Port 0 picks a free one. */
  listen(port: number): Promise<string>;
  /** Has the blob triggers look at a blob that may be new. */
  checkBlob(blob: { container: string; name: string }): void;
  stop(): Promise<void>;
}

function accountOf({ name, trigger }: FunctionInfo, env: NodeJS.ProcessEnv): Storage {
  const connection = trigger.connection || 'AzureWebJobsStorage';
  const storage = connectStorage(connection, env);
  if (!storage) throw new Error(`The function ${name} needs the setting ${connection}.`);
  return storage;
}

/** Runs a built function app as Azure would: one process for HTTP, and up to one a core for the other triggers. */
export async function startHost({
  appFolder,
  env,
  keys = {},
  blobPollMs = BLOB_POLL_MS,
  log,
}: HostOptions): Promise<Host> {
  const config = await readHostConfig(appFolder, env);
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const listeners = new Map<string, QueueListener>();
  const watchers: BlobWatcher[] = [];

  const onMessageSent = (queue: string): void => listeners.get(queue)?.wake();
  const newWorker = (): Worker =>
    new Worker({ appFolder, env, timeoutMs: config.timeoutMs, log, onMessageSent });
  const httpWorker = newWorker();
  const workers = Array.from({ length: availableParallelism() }, newWorker);
  const loadMax = config.queues.batchSize + config.queues.newBatchThreshold;
  const pool = new Pool(workers, loadMax);
  const context: TriggerContext = {
    invoke: (invocation) => pool.invoke(invocation),
    log,
    signal: stopping.signal,
  };

  async function stopWork(): Promise<void> {
    stopping.abort();
    await Promise.all([httpWorker, ...workers].map((worker) => worker.stop()));
    const putBack = Promise.all([...listeners.values()].map(({ done }) => done));
    await Promise.race([putBack, sleep(PUT_BACK_MS_MAX, undefined, { ref: false })]);
  }

  try {
    // A machine with many cores starts its further workers when there is work for them.
    const [functions] = await Promise.all(
      [httpWorker, ...workers.slice(0, 2)].map((worker) => worker.start()),
    );
    const triggeredBy = (type: string): FunctionInfo[] =>
      functions.filter(({ trigger }) => trigger.type === type);

    for (const target of triggeredBy('blobTrigger')) {
      const { blobs } = accountOf(target, env);
      watchers.push(
        await watchBlobs(target, { ...context, blobs, triesMax: config.blobTriesMax, pollMs: blobPollMs }),
      );
    }
    for (const target of triggeredBy('queueTrigger')) {
      const queueContext = { ...context, queues: accountOf(target, env).queues, config: config.queues };
      listeners.set(target.trigger.queueName, listenToQueue(target, loadMax * workers.length, queueContext));
    }
    for (const target of triggeredBy('timerTrigger')) runOnSchedule(target, context);
    const server = createHttpServer({
      functions: triggeredBy('httpTrigger'),
      routePrefix: config.routePrefix,
      keys,
      invoke: (invocation) => httpWorker.invoke(invocation),
      log,
    });

    return {
      async listen(port) {
        await once(server.listen(port, '127.0.0.1'), 'listening');
        return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
      },
      checkBlob({ container, name }) {
        for (const watcher of watchers) watcher.check(container, name);
      },
      stop() {
        server.close().closeAllConnections();
        return stopWork();
      },
    };
  } catch (error) {
    await stopWork();
    throw error;
  }
}
