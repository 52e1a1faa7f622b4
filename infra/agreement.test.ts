// The template and the built app must use the same names.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CONTAINERS, DEFAULT_CONTAINERS, TABLES } from '@logfold/pipeline';
import { expect, test } from 'vitest';
import { readSettings } from '../functions/src/settings.ts';
import { Worker } from '../packages/local-host/src/workers/worker.ts';
import { readAccount } from '../packages/storage/src/azure/account.ts';
import { BLOB_TRIGGER } from './hooks/subscribe.js';
import { readInfraFile, readTemplates } from './testing/bicep.ts';

const templates = await readTemplates();
const main = templates['main.bicep'];
const storage = templates['app/storage.bicep'];
const app = templates['app/function-app.bicep'];
const logsContainer = templates['app/logs.bicep'].resources.container.value.name;

/** The app's settings in a deployment with default parameters. No test connects to these addresses. */
function deployedSettings({ hasSourceAccount }) {
  const source = app.root.text.match(/LOGFOLD_SOURCE__\w+: .*/g).map((line) => line.split(': '));
  const settings = [
    ...Object.entries(app.variables.storageSettings.value),
    ...Object.entries(main.modules.app.value.params.settings),
    ...(hasSourceAccount ? source : []),
  ];
  const fill = (value) =>
    main.params[value]?.value ??
    value.replaceAll("'", '').replace(/^(\w+)Endpoints\.(\w+)$/, 'https://$1.$2.example.com/');
  return Object.fromEntries(settings.map(([name, value]) => [name, fill(value)]));
}

async function registeredTriggers(env, type) {
  const appFolder = fileURLToPath(new URL('../functions/dist', import.meta.url));
  const worker = new Worker({ appFolder, env, timeoutMs: 60_000, log() {}, onMessageSent() {} });
  const functions = await worker.start().finally(() => worker.stop());
  return functions
    .filter(({ trigger }) => trigger.type === type)
    .map(({ name, trigger }) => ({ ...trigger, name }));
}

test('the template makes the containers and tables that the pipeline uses', () => {
  expect(storage.variables.containerNames.value).toEqual(Object.values(CONTAINERS));
  expect(storage.variables.tableNames.value).toEqual(Object.values(TABLES));
  expect(DEFAULT_CONTAINERS).toContain(logsContainer);
});

test('the template makes the queues that the app listens to', async () => {
  const triggers = await registeredTriggers(deployedSettings({ hasSourceAccount: true }), 'queueTrigger');
  expect(triggers.map(({ queueName }) => queueName).sort()).toEqual(
    storage.variables.queueNames.value.toSorted(),
  );
  expect(new Set(triggers.map(({ connection }) => connection))).toEqual(new Set(['AzureWebJobsStorage']));
});

test.each([
  { hasSourceAccount: false, connection: 'AzureWebJobsStorage' },
  { hasSourceAccount: true, connection: 'LOGFOLD_SOURCE' },
])('the subscription calls the one blob trigger, which watches $connection', async (deployment) => {
  const { connection } = deployment;
  const env = deployedSettings(deployment);
  expect(BLOB_TRIGGER.container).toBe(logsContainer);
  expect(await registeredTriggers(env, 'blobTrigger')).toMatchObject([
    { name: BLOB_TRIGGER.name, path: `${logsContainer}/{name}`, source: 'EventGrid', connection },
  ]);
  // The host refuses a blob trigger that has no queue service.
  expect(env).toHaveProperty(`${connection}__queueServiceUri`);
});

test('the code reads every setting of the template, and the template has every setting of the code', () => {
  const settings = deployedSettings({ hasSourceAccount: true });
  const read = new Set<string>();
  const env = new Proxy(settings, { get: (target, name: string) => read.add(name) && target[name] });
  expect(readSettings(env)).toMatchObject({ containers: DEFAULT_CONTAINERS, isArchiveOn: true });
  for (const [connection, host, services] of [
    ['AzureWebJobsStorage', 'storage', ['blob', 'queue', 'table']],
    ['LOGFOLD_SOURCE', 'source', ['blob', 'queue']],
  ]) {
    const account = readAccount(connection, env);
    expect(account).toMatchObject({ isManagedIdentity: true, clientId: 'clientId' });
    for (const service of services)
      expect(account.addressOf(service)).toBe(`https://${host}.${service}.example.com`);
  }
  // A connection has several forms, and the template uses one.
  const isOtherForm = (name) => /^(AzureWebJobsStorage|LOGFOLD_SOURCE)(__accountName)?$/.test(name);
  expect([...read].filter((name) => !isOtherForm(name)).sort()).toEqual(Object.keys(settings).sort());
});

test("the lifecycle rule covers the default containers of logs, and none of Logfold's or the host's", () => {
  const { containerNames, packageContainerName, deadLettersContainerName, rawLogPrefixes } =
    storage.variables;
  const { rules } = storage.resources.lifecycle.value.properties.policy;
  expect(rules).toMatchObject([{ definition: { filters: { prefixMatch: 'rawLogPrefixes' } } }]);
  const isCovered = (container) =>
    rawLogPrefixes.value.some(
      (prefix) => `${container}/`.startsWith(prefix) || prefix.startsWith(`${container}/`),
    );
  const logs = DEFAULT_CONTAINERS.map((pattern) => pattern.replace('*', 'apprequests'));
  const others = [
    ...containerNames.value,
    packageContainerName.value,
    deadLettersContainerName.value,
    'azure-webjobs-hosts',
    'azure-webjobs-secrets',
    'logs-kept',
  ];
  expect([...logs, ...others].filter(isCovered)).toEqual(logs);
});

test('each alert looks for a line that the pipeline logs as an error', () => {
  const folder = '../packages/pipeline/src';
  const code = readdirSync(new URL(folder, import.meta.url), { recursive: true, encoding: 'utf8' })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map((path) => readInfraFile(`${folder}/${path}`));
  const lines = templates['app/monitoring.bicep'].variables.alerts.value.map(({ logLine }) => logLine);
  expect(lines).toContain('Logfold source failed:');
  expect(lines.filter((line) => code.some((text) => text.includes(`log.error(\`${line}`)))).toEqual(lines);
});
