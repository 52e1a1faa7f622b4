import { BlobServiceClient } from '@azure/storage-blob';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Azurite, startAzurite } from './azurite/index.ts';
import {
  connectStorage,
  createMemoryStorage,
  type MemoryStorage,
  readLargeValue,
  type Storage,
  writeLargeValue,
} from './index.ts';
import { blobContract } from './testing/blob-contract.ts';
import { queueContract } from './testing/queue-contract.ts';
import { tableContract } from './testing/table-contract.ts';
import { freshName, isSame, noise } from './testing/values.ts';

let azurite: Azurite;
let azure: Omit<MemoryStorage, 'countMessages'>;

beforeAll(async () => {
  azurite = await startAzurite({ port: 0 });
  const service = BlobServiceClient.fromConnectionString(azurite.connectionString);
  azure = {
    ...(connectStorage('Account', { Account: azurite.connectionString }) as Storage),
    async append(container, name, bytes) {
      await service.getContainerClient(container).createIfNotExists();
      const blob = service.getContainerClient(container).getAppendBlobClient(name);
      await blob.createIfNotExists();
      await blob.appendBlock(Buffer.from(bytes), bytes.length);
    },
  };
});
afterAll(() => azurite.stop());

const memory = createMemoryStorage();
const memoryWithSmallPages = createMemoryStorage({ pageSize: 3 });

describe.each([
  ['Azurite', () => azure],
  ['memory', () => memory],
  ['memory with small pages', () => memoryWithSmallPages],
])('%s', (_, open) => {
  describe('blobs', () => blobContract(open));
  describe('tables', () => tableContract(() => open().tables));
  describe('queues', () => queueContract(() => open().queues));

  test.each([0, 1, 720_896, 720_897, 4_000_000])(
    'a large value of %i bytes is written and read',
    async (size) => {
      const { tables } = open();
      const [table, value] = [freshName(), noise(size)];
      await writeLargeValue(tables, table, 'p', 'key', value);
      expect(isSame(await readLargeValue(tables, table, 'p', 'key'), value)).toBe(true);
    },
  );
});
