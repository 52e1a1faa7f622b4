// Merges partial aggregates into the reports of a site.
import { QUEUES } from '@logfold/pipeline';
import { registerQueueFunctions } from '../queue-functions.ts';

registerQueueFunctions('reduce', QUEUES.reduce);
