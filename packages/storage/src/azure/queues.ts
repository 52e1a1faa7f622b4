import { ConflictError } from '../errors.ts';
import type { QueueStore } from '../types.ts';
import { type Call, codeOf, creatingOnDemand, ignoreMissing, statusOf } from './call.ts';

const NEVER_EXPIRES = -1;

export function createAzureQueues(call: Call): QueueStore {
  return {
    send: (queue, text) =>
      call(`send to queue ${queue}`, async (clients, abortSignal) => {
        const client = clients.queues().getQueueClient(queue);
        const base64 = Buffer.from(text).toString('base64');
        await creatingOnDemand(
          'QueueNotFound',
          () => client.createIfNotExists({ abortSignal }),
          () => client.sendMessage(base64, { messageTimeToLive: NEVER_EXPIRES, abortSignal }),
        );
      }),

    receive: (queue, count, hideSeconds) =>
      call(`receive from queue ${queue}`, async (clients, abortSignal) => {
        const options = { numberOfMessages: count, visibilityTimeout: hideSeconds, abortSignal };
        const response = await clients
          .queues()
          .getQueueClient(queue)
          .receiveMessages(options)
          .catch(ignoreMissing);
        return (response?.receivedMessageItems ?? []).map((item) => ({
          id: item.messageId,
          receipt: item.popReceipt,
          text: Buffer.from(item.messageText, 'base64').toString(),
          dequeueCount: item.dequeueCount,
        }));
      }),

    hide: (queue, message, seconds) =>
      call(`hide a message of queue ${queue}`, async (clients, abortSignal) => {
        const client = clients.queues().getQueueClient(queue);
        try {
          const { popReceipt = '' } = await client.updateMessage(
            message.id,
            message.receipt,
            undefined,
            seconds,
            { abortSignal },
          );
          return { ...message, receipt: popReceipt };
        } catch (error) {
          if (statusOf(error) !== 404 && codeOf(error) !== 'PopReceiptMismatch') throw error;
          throw new ConflictError(`Message ${message.id} of ${queue} is gone, or was delivered again.`);
        }
      }),

    remove: (queue, message) =>
      call(`remove a message of queue ${queue}`, async (clients, abortSignal) => {
        try {
          await clients
            .queues()
            .getQueueClient(queue)
            .deleteMessage(message.id, message.receipt, { abortSignal });
        } catch (error) {
          if (codeOf(error) !== 'PopReceiptMismatch') return ignoreMissing(error);
          throw new ConflictError(`The receipt for message ${message.id} of ${queue} is out of date.`);
        }
      }),
  };
}
