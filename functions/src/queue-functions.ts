import { app } from '@azure/functions';
import { onMessage, onPoisonMessage } from '@logfold/pipeline';
import { pipelineFor } from './logfold.ts';
import { STATE_CONNECTION } from './settings.ts';

/** Registers the function that works off a queue, and `<name>Poison` for the messages that failed on every try. */
export function registerQueueFunctions(name: string, queueName: string): void {
  app.storageQueue(name, {
    queueName,
    connection: STATE_CONNECTION,
    handler: (body, context) => onMessage(pipelineFor(context), body, String(context.triggerMetadata?.id)),
  });
  app.storageQueue(`${name}Poison`, {
    queueName: `${queueName}-poison`,
    connection: STATE_CONNECTION,
    handler: (body, context) => onPoisonMessage(pipelineFor(context), body),
  });
}
