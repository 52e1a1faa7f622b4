// Writes a chunk's records as Parquet. It has a queue of its own, so reports never wait for it.
import { QUEUES } from '@logfold/pipeline';
import { registerQueueFunctions } from '../queue-functions.ts';

registerQueueFunctions('archive', QUEUES.archive);
