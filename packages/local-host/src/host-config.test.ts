import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readHostConfig } from './host-config.ts';

const APP = fileURLToPath(new URL('../../../functions', import.meta.url));

test('a setting overrides host.json, in any letter case', async () => {
  const { queues, routePrefix } = await readHostConfig(APP, {
    AzureFunctionsJobHost__extensions__queues__visibilityTimeout: '00:01:01.5',
    AZUREFUNCTIONSJOBHOST__EXTENSIONS__QUEUES__MAXDEQUEUECOUNT: '2',
  });
  expect(queues).toMatchObject({ retryDelayMs: 61_500, maxDequeueCount: 2 });
  expect(routePrefix).toBe('');
});

test.each([
  ['batchSize', '0'],
  ['visibilityTimeout', '30'],
])('a bad %s is named', async (name, value) => {
  const env = { [`AzureFunctionsJobHost__extensions__queues__${name}`]: value };
  await expect(readHostConfig(APP, env)).rejects.toThrow(`extensions.queues.${name} of host.json must be`);
});
