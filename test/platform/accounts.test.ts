import { BlobServiceClient } from '@azure/storage-blob';
import { type Azurite, startAzurite } from '@logfold/storage/azurite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type App, startApp, until } from '../support/app.ts';
import { lines, totalsOf } from '../support/endless-log.ts';
import { countOf } from './count-of.ts';

let azurite: Azurite;
let source: BlobServiceClient;
let app: App;

beforeAll(async () => {
  azurite = await startAzurite({ port: 0 });
  source = BlobServiceClient.fromConnectionString(azurite.connectionString);
  app = await startApp({
    env: { LOGFOLD_SOURCE: azurite.connectionString, LOGFOLD_CONTAINERS: 'insights-logs-*' },
  });
});
afterAll(async () => {
  await app?.stop();
  await azurite.stop();
});

test('the blob trigger watches the second account, which gets none of the state', async () => {
  await app.upload('shop/access.log', lines(0, 100));
  await until('the upload to be counted', async () => (await countOf(app, 'shop')) === 100);
  const containers = await Array.fromAsync(source.listContainers(), ({ name }) => name);
  expect(containers.filter((name) => !name.startsWith('insights-logs-'))).toEqual(['logs']);
});

test('the sweep follows an append blob as it grows, even through the middle of a line', async () => {
  const { containerClient } = await source.createContainer('insights-logs-web');
  const blob = containerClient.getAppendBlobClient('blog/access.log');
  await blob.create();
  const log = lines(0, 300);
  const cut = lines(0, 120).length + 20;

  await blob.appendBlock(log.slice(0, cut), cut);
  await app.settle();
  expect(await app.get('sites/blog/summary')).toMatchObject(totalsOf(120));

  await blob.appendBlock(log.slice(cut), log.length - cut);
  await app.settle();
  expect(await app.get('sites/blog/summary')).toMatchObject(totalsOf(300));
  expect(await app.get('sites/blog/sources')).toMatchObject({ lines: 300, parsed: 300, rejected: 0 });
});
