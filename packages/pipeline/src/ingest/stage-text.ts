import { cutChunks, type LogText, type SiteSettings } from '@logfold/formats';
import { stageChunk } from '../chunks/staging.ts';
import { chunkId, type Family, isOpenChunk, type Log } from '../ledger/family.ts';
import { FingerprintWriter } from '../ledger/fingerprint.ts';
import type { Pipeline } from '../types.ts';

export type Progress = Pick<Log, 'fingerprint' | 'chunks' | 'resume'>;

/** Stages the text that follows what is `known`, in one pass that also fingerprints it. */
export async function stageText(
  p: Pipeline,
  text: LogText,
  known: Progress,
  { family, run, settings }: { family: Family; run: string; settings: SiteSettings },
): Promise<Progress> {
  const { offset: from, state } = known.resume;
  const fingerprint = new FingerprintWriter(known.fingerprint, from);
  const watched: LogText = {
    async *read(offset: number): AsyncGenerator<Uint8Array> {
      for await (const bytes of text.read(offset)) {
        fingerprint.add(bytes);
        yield bytes;
      }
    },
  };

  const chunks = known.chunks.filter((chunk) => !isOpenChunk(chunk));
  let { resume } = known;
  const spareBuffers = p.digester?.spareBuffers ?? [];
  // One chunk is written while the next is read.
  let writing: Promise<unknown> = Promise.resolve();
  try {
    for await (const chunk of cutChunks(watched, { from, state, chunkBytes: p.chunkBytes, spareBuffers })) {
      const id = chunkId(family.id, run, chunks.length, chunk.open);
      chunks.push(id);
      if (!chunk.open) resume = { offset: chunk.end, state: chunk.nextState };
      await writing;
      const staged = { bytes: chunk.bytes, start: chunk.start, state: chunk.state, settings };
      writing = p.digester
        ? p.digester.accept(id, staged)
        : stageChunk(p, family.site, id, staged).then(() =>
            spareBuffers.push(chunk.bytes.buffer as ArrayBuffer),
          );
      // It is awaited later; until then a failure must not count as unhandled.
      writing.catch(() => {});
    }
  } finally {
    await writing;
  }
  return { fingerprint: fingerprint.finish(), chunks, resume };
}
