import { startAzurite } from '@logfold/storage/azurite';
import { expect, onTestFinished, test } from 'vitest';
import { until } from '../support/app.ts';
import { lines, totalsOf } from '../support/endless-log.ts';
import { startForTest } from '../support/for-test.ts';
import { countOf } from './count-of.ts';
import { openRelay } from './relay.ts';

test('work that a storage outage cuts off goes on by itself afterwards', async () => {
  const azurite = await startAzurite({ port: 0 });
  onTestFinished(azurite.stop);
  const relay = await openRelay(azurite.connectionString);
  onTestFinished(relay.close);
  const app = await startForTest({
    env: {
      AzureWebJobsStorage: relay.connectionString,
      LOGFOLD_CHUNK_BYTES: '50000',
      LOGFOLD_ARCHIVE: 'off',
      AzureFunctionsJobHost__extensions__queues__visibilityTimeout: '00:00:01',
    },
  });
  await app.upload('shop/access.log', lines(0, 10_000));
  await until('the first lines', () => countOf(app, 'shop'));

  relay.setDown(true);
  expect((await app.fetch('/api/v1/status')).status).toBe(503);
  await until('the host to say so', () => app.output().includes('Storage could not receive from queue'));
  relay.setDown(false);

  await until('all lines', async () => (await countOf(app, 'shop')) === 10_000);
  expect(await app.get('sites/shop/summary')).toMatchObject(totalsOf(10_000));
});
