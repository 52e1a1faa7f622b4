import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { type Digest, type Digester, digestChunk, type StagedChunk } from '@logfold/pipeline';

/** This much is parsed sooner than a thread starts and warms up. */
const UNTHREADED_BYTES_MAX = 4 * 1024 * 1024;

export interface ThreadDigester extends Digester {
  close(): Promise<void>;
}

/** Digests chunks on up to `threadsMax` threads, started as they are needed. */
export function createThreadDigester(threadsMax: number): ThreadDigester {
  const digests = new Map<string, Digest | Promise<Digest>>();
  const workers: Worker[] = [];
  const idle: Worker[] = [];
  const waiting: ((worker: Worker) => void)[] = [];
  const spareBuffers: ArrayBuffer[] = [];
  let acceptedBytes = 0;

  async function claim(): Promise<Worker> {
    if (idle.length === 0 && workers.length < threadsMax) {
      const worker = new Worker(new URL('./digest-worker.js', import.meta.url));
      workers.push(worker);
      return worker;
    }
    return idle.pop() ?? new Promise((resolve) => waiting.push(resolve));
  }

  /** A thread fails only through a bug or a lack of memory. Either ends the run, so nobody is left waiting. */
  async function digestOn(worker: Worker, chunk: StagedChunk): Promise<Digest> {
    const buffer = chunk.bytes.buffer as ArrayBuffer;
    // A small buffer may be Node's shared pool, which cannot be given away.
    worker.postMessage(chunk, buffer.byteLength > Buffer.poolSize ? [buffer] : []);
    const [{ digest, spare }] = await once(worker, 'message');
    spareBuffers.push(spare);
    const next = waiting.shift();
    if (next) next(worker);
    else idle.push(worker);
    return digest;
  }

  return {
    spareBuffers,

    async accept(id, chunk) {
      acceptedBytes += chunk.bytes.length;
      if (acceptedBytes <= UNTHREADED_BYTES_MAX) {
        digests.set(id, digestChunk(chunk));
        return;
      }
      digests.set(id, digestOn(await claim(), chunk));
    },

    async take(id) {
      const digest = digests.get(id);
      digests.delete(id);
      return digest;
    },

    async close() {
      await Promise.all(workers.map((worker) => worker.terminate()));
    },
  };
}
