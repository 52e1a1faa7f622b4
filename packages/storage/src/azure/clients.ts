// The only module that loads the storage SDKs. It is imported on first use.
import { createDefaultHttpClient, createHttpHeaders, createPipelineRequest } from '@azure/core-rest-pipeline';
import { TableClient } from '@azure/data-tables';
import { BlobServiceClient } from '@azure/storage-blob';
import { QueueServiceClient } from '@azure/storage-queue';
import { getOrAdd } from '../get-or-add.ts';
import type { Account, IdentityAccount } from './account.ts';

export interface Clients {
  blobs(): BlobServiceClient;
  queues(): QueueServiceClient;
  table(name: string): TableClient;
  /** Posts through the table client's signing and retries. */
  postBatch(table: TableClient, batch: BatchRequest, abortSignal: AbortSignal): Promise<BatchResponse>;
}

export interface BatchRequest {
  url: string;
  headers: Record<string, string>;
  body: string;
}

export interface BatchResponse {
  status: number;
  bodyAsText?: string | null;
}

// A few quick tries ride out a dropped connection or throttling. An outage is left to the queues' retries.
const DELAYS = { retryDelayInMs: 500, maxRetryDelayInMs: 4000 };
const STORAGE_OPTIONS = { retryOptions: { maxTries: 4, ...DELAYS } };
const TABLE_OPTIONS = { retryOptions: { maxRetries: 3, ...DELAYS }, allowInsecureConnection: true };

type Factories = Omit<Clients, 'postBatch'>;

function byConnectionString(connectionString: string): Factories {
  return {
    blobs: () => BlobServiceClient.fromConnectionString(connectionString, STORAGE_OPTIONS),
    queues: () => QueueServiceClient.fromConnectionString(connectionString, STORAGE_OPTIONS),
    table: (name) => TableClient.fromConnectionString(connectionString, name, { ...TABLE_OPTIONS }),
  };
}

async function byIdentity(account: IdentityAccount): Promise<Factories> {
  const credential = (await import('./credential.ts')).createCredential(account);
  return {
    blobs: () => new BlobServiceClient(account.addressOf('blob'), credential, STORAGE_OPTIONS),
    queues: () => new QueueServiceClient(account.addressOf('queue'), credential, STORAGE_OPTIONS),
    table: (name) => new TableClient(account.addressOf('table'), name, credential, TABLE_OPTIONS),
  };
}

/** Clients are kept, and with them their open connections and access tokens. */
export async function createClients(account: Account): Promise<Clients> {
  const create =
    'connectionString' in account ? byConnectionString(account.connectionString) : await byIdentity(account);
  const clients = new Map<string, unknown>();
  const keep = <Client>(key: string, make: () => Client): Client => getOrAdd(clients, key, make) as Client;
  const http = createDefaultHttpClient();
  return {
    blobs: () => keep('/blobs', create.blobs),
    queues: () => keep('/queues', create.queues),
    table: (name) => keep(name, () => create.table(name)),
    postBatch(table, { url, headers, body }, abortSignal) {
      const request = {
        url,
        headers: createHttpHeaders(headers),
        body,
        abortSignal,
        allowInsecureConnection: true,
      };
      return table.pipeline.sendRequest(http, createPipelineRequest({ ...request, method: 'POST' }));
    },
  };
}
