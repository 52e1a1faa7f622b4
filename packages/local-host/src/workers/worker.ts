import { type ChildProcess, fork } from 'node:child_process';
import { extname } from 'node:path';
import type { FunctionInfo, HttpOutput, Invocation, Log, WorkerMessage } from '../types.ts';

const WORKER = new URL(`./host-worker${extname(import.meta.url)}`, import.meta.url);

export interface WorkerOptions {
  appFolder: string;
  env: NodeJS.ProcessEnv;
  timeoutMs: number;
  log: Log;
  onMessageSent(queue: string): void;
}

/** The process ended under an invocation, which may have had no part in that. */
export class WorkerLostError extends Error {
  override name = 'WorkerLostError';
  /** False if the process was gone before the invocation reached it. */
  readonly hadBegun: boolean;

  constructor(message: string, hadBegun = false) {
    super(message);
    this.hadBegun = hadBegun;
  }
}

interface Running {
  child: ChildProcess;
  ready: Promise<FunctionInfo[]>;
  ended: Promise<void>;
  awaited: Map<number, { resolve(http?: HttpOutput): void; reject(error: Error): void; hasBegun?: boolean }>;
}

/** A child process that runs the app. It is started when there is work, and again after it has died. */
export class Worker {
  readonly #options: WorkerOptions;
  #running?: Running;
  #isStopped = false;
  #lastId = 0;
  /** The invocations under way. */
  load = 0;

  constructor(options: WorkerOptions) {
    this.#options = options;
  }

  start(): Promise<FunctionInfo[]> {
    return this.#ensureRunning().ready;
  }

  async invoke(invocation: Invocation): Promise<HttpOutput | undefined> {
    const { child, ready, awaited } = this.#ensureRunning();
    const id = ++this.#lastId;
    this.load++;
    const timer = setTimeout(() => {
      awaited.get(id)?.reject(new Error('It ran past the functionTimeout of host.json.'));
      child.kill('SIGKILL');
    }, this.#options.timeoutMs);
    try {
      return await new Promise((resolve, reject) => {
        awaited.set(id, { resolve, reject });
        // If the send fails the process is ending, and its exit rejects all that is awaited.
        ready.then(() => child.send({ id, invocation }, () => {}), reject);
      });
    } finally {
      clearTimeout(timer);
      awaited.delete(id);
      this.load--;
    }
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    const running = this.#running;
    if (!running) return;
    // Leaving by itself lets a worker tidy up. One that is deep in a calculation is not waited for.
    if (running.child.connected) running.child.disconnect();
    const timer = setTimeout(() => running.child.kill('SIGKILL'), 1000);
    await running.ended;
    clearTimeout(timer);
  }

  #ensureRunning(): Running {
    if (this.#isStopped) throw new WorkerLostError('The host is stopping.');
    this.#running ??= this.#spawn();
    return this.#running;
  }

  #spawn(): Running {
    const { appFolder, env, log, onMessageSent } = this.#options;
    const child = fork(WORKER, [appFolder], {
      env,
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    const awaited: Running['awaited'] = new Map();
    const ended = new Promise<string>((resolve) => {
      child.once('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
      child.on('error', (error) => resolve(error.message));
    });

    const ready = new Promise<FunctionInfo[]>((resolve, reject) => {
      ended.then((cause) => {
        this.#running = undefined;
        const message = `Its worker process ended (${cause}).`;
        for (const waiter of awaited.values()) waiter.reject(new WorkerLostError(message, waiter.hasBegun));
        reject(new WorkerLostError(message));
      });
      child.on('message', (message: WorkerMessage) => {
        if (message.type === 'ready') resolve(message.functions);
        else if (message.type === 'log') log(message.level, message.message);
        else if (message.type === 'sent') onMessageSent(message.queue);
        else if (message.type === 'begun') Object.assign(awaited.get(message.id) ?? {}, { hasBegun: true });
        else if (message.type === 'loadFailed') {
          reject(new Error(message.error));
          child.kill('SIGKILL');
        } else if (message.error === undefined) awaited.get(message.id)?.resolve(message.http);
        else awaited.get(message.id)?.reject(new Error(message.error));
      });
    });
    return { child, ready, ended: ended.then(() => {}), awaited };
  }
}
