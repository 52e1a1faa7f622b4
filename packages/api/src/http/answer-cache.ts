import type { Answer } from './answer.ts';

const CACHE_BYTES = 16 * 1024 * 1024;
/** About what an entry takes besides its key and its body. */
const ENTRY_BYTES = 512;

/** Gives the answer kept under `key`, or computes it. The key must name the version of the data. */
export type AnswerCache = (key: string, compute: () => Promise<Answer>) => Promise<Answer>;

/** Drops the least recently used first. It lives in the process, so no answer outlives an upgrade. */
export function createAnswerCache(bytesMax = CACHE_BYTES): AnswerCache {
  const answers = new Map<string, Answer>();
  const sizeOf = (key: string, { body }: Answer): number => ENTRY_BYTES + key.length + body.length;
  let bytes = 0;

  function drop(key: string): void {
    const answer = answers.get(key);
    if (answer) bytes -= sizeOf(key, answer);
    answers.delete(key);
  }

  return async (key, compute) => {
    const answer = answers.get(key) ?? (await compute());
    // One large download must not push out a whole dashboard.
    if (sizeOf(key, answer) > bytesMax / 4) return answer;
    drop(key);
    answers.set(key, answer);
    bytes += sizeOf(key, answer);
    for (const oldest of answers.keys()) {
      if (bytes <= bytesMax) break;
      drop(oldest);
    }
    return answer;
  };
}
