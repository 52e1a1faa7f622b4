import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { type Digest, type Digester, digestChunk, type StagedChunk } from '@logfold/pipeline';

/** This much is parsed sooner than a thread starts and warms up. */
const UNTHREADED_BYTES_MAX = 4 * 1024 * 1024;

export interface ThreadDigester extends Digester {
  close(): Promise<void>;
}

/** Digests chunks on up to `threadsMax` threads, started as they are needed. One caller gives it chunks in turn. */
export function createThreadDigester(threadsMax: number): ThreadDigester {
  const digests = new Map<string, Promise<Digest>>();
  const idle: Worker[] = [];
  const busy = new Map<Worker, Promise<unknown>>();
  let acceptedBytes = 0;

  async function freeWorker(): Promise<Worker> {
    while (busy.size === threadsMax) await Promise.race(busy.values());
    return idle.pop() ?? new Worker(new URL('./digest-worker.js', import.meta.url));
  }

  async function digestOn(worker: Worker, chunk: StagedChunk): Promise<Digest> {
    const buffer = chunk.bytes.buffer as ArrayBuffer;
    // A small buffer may be Node's shared pool, which cannot be given away.
    worker.postMessage(chunk, buffer.byteLength > Buffer.poolSize ? [buffer] : []);
    const [digest] = await once(worker, 'message');
    busy.delete(worker);
    idle.push(worker);
    return digest;
  }

  return {
    async accept(id, chunk) {
      acceptedBytes += chunk.bytes.length;
      if (acceptedBytes <= UNTHREADED_BYTES_MAX) {
        digests.set(id, Promise.resolve(digestChunk(chunk)));
        return;
      }
      const worker = await freeWorker();
      const digest = digestOn(worker, chunk);
      // It is awaited later; until then a failure must not count as unhandled.
      digest.catch(() => {});
      busy.set(worker, digest);
      digests.set(id, digest);
    },

    async take(id) {
      const digest = digests.get(id);
      digests.delete(id);
      return digest;
    },

    async close() {
      await Promise.all([...idle, ...busy.keys()].map((worker) => worker.terminate()));
    },
  };
}
