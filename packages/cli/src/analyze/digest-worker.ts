import { parentPort } from 'node:worker_threads';
import { digestChunk, type StagedChunk } from '@logfold/pipeline';

parentPort?.on('message', (chunk: StagedChunk) => {
  const spare = chunk.bytes.buffer as ArrayBuffer;
  parentPort?.postMessage({ digest: digestChunk(chunk), spare }, [spare]);
});
