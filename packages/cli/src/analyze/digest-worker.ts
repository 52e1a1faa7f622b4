import { parentPort } from 'node:worker_threads';
import { digestChunk, type StagedChunk } from '@logfold/pipeline';

parentPort?.on('message', (chunk: StagedChunk) => parentPort?.postMessage(digestChunk(chunk)));
