import {
  checkBlob,
  checkCommit,
  checkHideSeconds,
  checkKeys,
  checkMessage,
  checkName,
  checkPageLimit,
  checkReceiveCount,
} from './limits.ts';
import type { Storage } from './types.ts';

function checked<Operation extends (...args: never[]) => Promise<unknown>>(
  operation: Operation,
  check: (...args: Parameters<Operation>) => void,
): Operation {
  return (async (...args: Parameters<Operation>) => {
    check(...args);
    return operation(...args);
  }) as Operation;
}

/** Refuses what Azure would refuse, so that no code comes to rely on a more lenient stand-in. */
export function guard({ blobs, tables, queues }: Storage): Storage {
  return {
    blobs: {
      listContainers: blobs.listContainers,
      list: checked(blobs.list, (container) => checkName('container', container)),
      stat: checked(blobs.stat, checkBlob),
      read: checked(blobs.read, checkBlob),
      write: checked(blobs.write, checkBlob),
      remove: checked(blobs.remove, checkBlob),
    },
    tables: {
      get: checked(tables.get, checkKeys),
      query: checked(tables.query, (table, partition, options) => {
        checkKeys(table, partition);
        if (options?.limit !== undefined) checkPageLimit(options.limit);
      }),
      commit: checked(tables.commit, checkCommit),
      remove: checked(tables.remove, checkKeys),
    },
    queues: {
      send: checked(queues.send, (queue, text) => {
        checkName('queue', queue);
        checkMessage(text);
      }),
      receive: checked(queues.receive, (queue, count, hideSeconds) => {
        checkName('queue', queue);
        checkReceiveCount(count);
        checkHideSeconds(hideSeconds, 1);
      }),
      hide: checked(queues.hide, (_queue, _message, seconds) => checkHideSeconds(seconds, 0)),
      remove: queues.remove,
    },
  };
}
