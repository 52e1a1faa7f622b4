// Reads the blobs that the sweep found, and those that someone asked to have read again.
import { QUEUES } from '@logfold/pipeline';
import { registerQueueFunctions } from '../queue-functions.ts';

registerQueueFunctions('ingestQueue', QUEUES.ingest);
