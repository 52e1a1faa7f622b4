import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startHost } from '@logfold/local-host';
import { connectStorage } from '@logfold/storage';
import { startAzurite } from '@logfold/storage/azurite';
import AdmZip from 'adm-zip';
import { expect, onTestFinished, test } from 'vitest';
import { until } from '../support/app.ts';
import { lines, totalsOf } from '../support/endless-log.ts';
import { folderForTest } from '../support/for-test.ts';

const PACK = fileURLToPath(new URL('../../functions/pack.js', import.meta.url));
const canRunItsDuckDb = process.platform === 'linux' && process.arch === 'x64';

test('the deployment zip, unpacked outside the checkout, turns a blob into reports and SQL tables', async () => {
  const folder = folderForTest();
  execFileSync(process.execPath, [PACK, folder]);
  const zip = new AdmZip(join(folder, 'logfold-functions.zip'));
  expect(zip.getEntries().map(({ entryName }) => entryName)).toEqual(
    expect.arrayContaining([
      'host.json',
      'package.json',
      'node_modules/@duckdb/node-bindings-linux-x64/libduckdb.so',
    ]),
  );
  const appFolder = join(folder, 'wwwroot');
  zip.extractAllTo(appFolder);

  const azurite = await startAzurite({ port: 0 });
  onTestFinished(azurite.stop);
  // No NODE_PATH, by which the checkout's packages could fill a gap.
  const env = {
    AzureWebJobsStorage: azurite.connectionString,
    LOGFOLD_ARCHIVE: canRunItsDuckDb ? 'on' : 'off',
  };
  const problems: string[] = [];
  const host = await startHost({
    appFolder,
    env,
    log: (level, message) => level !== 'information' && problems.push(message),
  });
  onTestFinished(host.stop);
  const url = await host.listen(0);
  const ask = async (path: string, init?: RequestInit) => (await fetch(`${url}/api/v1/${path}`, init)).json();

  await connectStorage('AzureWebJobsStorage', env)?.blobs.write(
    'logs',
    'shop/access.log',
    Buffer.from(lines(0, 500)),
  );
  await until(
    'the reports',
    async () => (await ask('sites/shop/summary')).count && (await ask('status')).idle,
  );
  expect(await ask('sites/shop/summary')).toMatchObject(totalsOf(500));
  expect(await (await fetch(url)).text()).toContain('<title>');
  if (canRunItsDuckDb) {
    const body = JSON.stringify({ sql: 'select count(*) from requests where status = 500' });
    const answer = await ask('sites/shop/sql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    expect(answer).toMatchObject({ rows: [[50]] });
  }
  expect(problems).toEqual([]);
});
