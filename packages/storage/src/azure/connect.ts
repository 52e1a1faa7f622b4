import { guard } from '../guard.ts';
import type { Storage } from '../types.ts';
import { type Environment, readAccount } from './account.ts';
import { createAzureBlobs } from './blobs.ts';
import { type Call, createCall } from './call.ts';
import { createAzureQueues } from './queues.ts';
import { createAzureTables } from './tables.ts';
import { createUploads, type Uploads } from './uploads.ts';

function connect(settingName: string, env: Environment): Call | undefined {
  const account = readAccount(settingName, env);
  return account && createCall(async () => (await import('./clients.ts')).createClients(account));
}

/**
 * The account that a setting names, by connection string or identity; undefined if it is not set.
 * Nothing is loaded or sent before the first operation.
 */
export function connectStorage(settingName: string, env: Environment): Storage | undefined {
  const call = connect(settingName, env);
  return (
    call &&
    guard({ blobs: createAzureBlobs(call), tables: createAzureTables(call), queues: createAzureQueues(call) })
  );
}

export function connectUploads(settingName: string, env: Environment): Uploads | undefined {
  const call = connect(settingName, env);
  return call && createUploads(call);
}
