// Parses one chunk and writes its partial aggregates.
import { QUEUES } from '@logfold/pipeline';
import { registerQueueFunctions } from '../queue-functions.ts';

registerQueueFunctions('combine', QUEUES.combine);
