import { parentPort } from 'node:worker_threads';
import { mergeSegments } from '@logfold/aggregates';
import { digestChunk, type StagedChunk } from '@logfold/pipeline';

parentPort?.on('message', (job: StagedChunk | Uint8Array[]) =>
  parentPort?.postMessage(Array.isArray(job) ? mergeSegments(job) : digestChunk(job)),
);
