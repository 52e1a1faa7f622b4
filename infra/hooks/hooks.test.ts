import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { subscribe } from './subscribe.js';

const KEY = 'Zm9v+YmFy/c2VjcmV0==';
const GROUP = '/subscriptions/1/resourceGroups/rg-test/providers';
const APP = `${GROUP}/Microsoft.Web/sites/func`;
const TOPIC = `${GROUP}/Microsoft.EventGrid/systemTopics/topic`;
const ACCOUNT = `${GROUP}/Microsoft.Storage/storageAccounts/state`;

// The only `azd` on the hooks' PATH.
const bin = mkdtempSync(join(tmpdir(), 'logfold-azd-'));
writeFileSync(join(bin, 'azd'), `#!/bin/sh\necho '{"token":"the-token"}'\n`, { mode: 0o755 });
writeFileSync(join(bin, 'azd.cmd'), '@echo {"token":"the-token"}\r\n');
afterAll(() => rmSync(bin, { recursive: true }));

/** Stands in for Azure. Each kind of request gets the listed answers first, and then succeeds. */
async function startAzure({ keys = [], puts = [], operations = [] } = {}) {
  const subscriptions = new Map();
  const server = createServer(async (request, response) => {
    const reply = ([status, body]) => response.writeHead(status).end(JSON.stringify(body));
    const route = `${request.method} ${request.url.replace(/\?api-version=[\d-]+$/, '')}`;
    if (request.headers.authorization !== 'Bearer the-token') return reply([401, {}]);
    if (route === `POST ${APP}/host/default/listkeys`)
      return reply(keys.shift() ?? [200, { systemKeys: { blobs_extension: KEY } }]);
    if (route === 'GET /operation') return reply([200, operations.shift() ?? { status: 'Succeeded' }]);
    if (!route.startsWith(`PUT ${TOPIC}/eventSubscriptions/`)) return reply([404, {}]);
    if (puts.length > 0) return reply(puts.shift());
    subscriptions.set(route, (await json(request)).properties);
    response.setHeader('azure-asyncoperation', `${url}operation?api-version=2022-06-15`);
    reply([201, {}]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;
  const env = {
    PATH: bin,
    LOGFOLD_URL: 'https://func.example.com',
    LOGFOLD_HOOK_ARM_URL: url,
    LOGFOLD_HOOK_APP_ID: APP,
    LOGFOLD_HOOK_TOPIC_ID: TOPIC,
    LOGFOLD_HOOK_DEAD_LETTERS_ID: `${ACCOUNT}/blobServices/default/containers/dead`,
  };
  const lines = [];
  const run = (changes = {}) =>
    subscribe({ ...env, ...changes }, { log: (line) => lines.push(line), pauseMs: 0 });
  return { env, subscriptions, lines, run };
}

function runHook(name, env) {
  const file = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  return new Promise((resolve) =>
    execFile(process.execPath, [file], { env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

describe('postdeploy', () => {
  test('makes one subscription, however often it runs', async () => {
    const { env, run, subscriptions } = await startAzure();
    await run();
    expect(await runHook('postdeploy', env)).toEqual({
      code: 0,
      output: 'Uploads to the container logs now reach https://func.example.com.\n',
    });
    expect([...subscriptions.values()]).toEqual([
      {
        destination: {
          endpointType: 'WebHook',
          properties: {
            endpointUrl:
              'https://func.example.com/runtime/webhooks/blobs?functionName=Host.Functions.ingest&code=Zm9v%2BYmFy%2Fc2VjcmV0%3D%3D',
          },
        },
        eventDeliverySchema: 'EventGridSchema',
        filter: {
          includedEventTypes: ['Microsoft.Storage.BlobCreated'],
          subjectBeginsWith: '/blobServices/default/containers/logs/',
        },
        retryPolicy: { maxDeliveryAttempts: 30, eventTimeToLiveInMinutes: 1440 },
        deadLetterWithResourceIdentity: {
          identity: { type: 'SystemAssigned' },
          deadLetterDestination: {
            endpointType: 'StorageBlob',
            properties: { resourceId: ACCOUNT, blobContainerName: 'dead' },
          },
        },
      },
    ]);
  });

  test('waits for the host, its key and the validation, and never shows the key', async () => {
    const { run, lines } = await startAzure({
      keys: [
        [400, { Message: 'The host is starting.' }],
        [200, { systemKeys: {} }],
      ],
      puts: [[400, { error: { message: `Bad endpoint ?code=${encodeURIComponent(KEY)} with ${KEY}` } }]],
      operations: [{ status: 'InProgress' }, { status: 'Failed', error: { message: 'No handshake.' } }],
    });
    await run();
    expect(lines).toEqual([
      'Try 1 of 40: Azure answered 400: The host is starting.',
      'Try 2 of 40: The app has not made its blobs_extension key yet.',
      'Try 3 of 40: Azure answered 400: Bad endpoint ?code=(hidden) with (hidden)',
      'Try 4 of 40: No handshake.',
      'Uploads to the container logs now reach https://func.example.com.',
    ]);
  });

  test('gives up in the end, with the last cause', async () => {
    const { run, subscriptions } = await startAzure({ keys: Array(40).fill([200, {}]) });
    await expect(run()).rejects.toThrow(/has not made its blobs_extension key.*\n.*run azd deploy/);
    expect(subscriptions.size).toBe(0);
  });

  test('fails at once when the user lacks a right', async () => {
    const { env } = await startAzure({ puts: [[403, { error: { message: 'Not allowed.' } }]] });
    expect(await runHook('postdeploy', env)).toEqual({
      code: 1,
      output: expect.stringMatching(/^Could not subscribe to blob events. Azure answered 403: Not allowed./),
    });
  });

  test('names an output that is missing', async () => {
    const { run } = await startAzure();
    await expect(run({ LOGFOLD_URL: '' })).rejects.toThrow(/^LOGFOLD_URL is not set.*azd provision/);
  });

  test('subscribes to nothing when there is no topic', async () => {
    const { run, lines, subscriptions } = await startAzure();
    await run({ LOGFOLD_HOOK_TOPIC_ID: '' });
    expect([subscriptions.size, lines]).toEqual([0, [expect.stringMatching(/^Events are off/)]]);
  });
});

describe('predown', () => {
  test.each(['LOGFOLD_HOOK_FOREIGN_IDS', 'LOGFOLD_SOURCE_ACCOUNT_ID', 'LOGFOLD_SOURCE_INSIGHTS_ID'])(
    'stops azd down when %s names an existing resource',
    async (name) => {
      const env = { [name]: '/subscriptions/1/resourcegroups/rg-shop/providers/a/b/c' };
      expect(await runHook('predown', env)).toEqual({ code: 1, output: expect.stringContaining('rg-shop') });
    },
  );

  test('lets a deployment that stands alone be removed', async () => {
    expect(await runHook('predown', { LOGFOLD_HOOK_FOREIGN_IDS: '' })).toEqual({ code: 0, output: '' });
  });
});
