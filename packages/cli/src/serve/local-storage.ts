import { resolve } from 'node:path';
import { connectUploads } from '@logfold/storage';
import { type Azurite, startAzurite } from '@logfold/storage/azurite';
import { UsageError } from '../usage-error.ts';
import { checkPortIsFree } from './ports.ts';

interface StorageOptions {
  port: number;
  storagePort: number;
  data?: string;
}

/** Starts Azurite, unless the settings name another storage account. */
export async function startLocalStorage({
  port,
  storagePort,
  data,
}: StorageOptions): Promise<Azurite | undefined> {
  if (connectUploads('AzureWebJobsStorage', process.env)) {
    if (data !== undefined)
      console.error('--data has no effect, because AzureWebJobsStorage names the storage.');
    return undefined;
  }
  const ports = storagePort === 0 ? [] : [storagePort, storagePort + 1, storagePort + 2];
  if (ports.includes(port))
    throw new UsageError(`--port cannot be ${port}: storage takes ${ports.join(', ')}.`);
  for (const each of ports) await checkPortIsFree(each, '--storage-port (storage takes three in a row)');
  return startAzurite({ port: storagePort, folder: data === undefined ? undefined : resolve(data) });
}
