import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { mergeSegments } from '@logfold/aggregates';
import { type Digest, type Digester, digestChunk } from '@logfold/pipeline';

/** This much is parsed sooner than a thread starts and warms up. */
const UNTHREADED_BYTES_MAX = 4 * 1024 * 1024;

export interface ThreadDigester extends Digester {
  close(): Promise<void>;
}

/** Digests chunks and merges segments on up to `threadsMax` threads, started as they are needed. */
export function createThreadDigester(threadsMax: number): ThreadDigester {
  const digests = new Map<string, Digest | Promise<Digest>>();
  const workers: Worker[] = [];
  const idle: Worker[] = [];
  const waiting: ((worker: Worker) => void)[] = [];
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
  async function runOn<Result>(worker: Worker, job: unknown, transfer: ArrayBuffer[] = []): Promise<Result> {
    worker.postMessage(job, transfer);
    const [result] = await once(worker, 'message');
    const next = waiting.shift();
    if (next) next(worker);
    else idle.push(worker);
    return result;
  }

  return {
    async accept(id, chunk) {
      acceptedBytes += chunk.bytes.length;
      if (acceptedBytes <= UNTHREADED_BYTES_MAX) {
        digests.set(id, digestChunk(chunk));
        return;
      }
      const buffer = chunk.bytes.buffer as ArrayBuffer;
      // A small buffer may be Node's shared pool, which cannot be given away.
      digests.set(id, runOn(await claim(), chunk, buffer.byteLength > Buffer.poolSize ? [buffer] : []));
    },

    async take(id) {
      const digest = digests.get(id);
      digests.delete(id);
      return digest;
    },

    merge: async (segments) =>
      workers.length > 0 ? runOn(await claim(), segments) : mergeSegments(segments),

    async close() {
      await Promise.all(workers.map((worker) => worker.terminate()));
    },
  };
}
