import { once } from 'node:events';
import { startAzurite } from '@logfold/storage/azurite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { type App, until } from '../support/app.ts';
import { lines, totalsOf } from '../support/endless-log.ts';
import { startForTest } from '../support/for-test.ts';
import { countOf } from './count-of.ts';
import { childrenOf } from './processes.ts';

const LINES = 30_000;
/** About 25 chunks. */
const env = { LOGFOLD_CHUNK_BYTES: '110000' };

async function expectExactReports(app: App) {
  await app.settle();
  expect(await app.get('status')).toMatchObject({ failed: 0 });
  expect(await app.get('sites/shop/summary')).toMatchObject(totalsOf(LINES));
  // With `where`, the answer comes from the archive.
  expect(await app.get('sites/shop/summary?where=method:GET')).toMatchObject(totalsOf(LINES));
}

async function reachPartway(app: App, counted: number) {
  await until(`more than ${counted} lines`, async () => ((await countOf(app, 'shop')) ?? 0) > counted);
}

describe.skipIf(process.platform === 'win32')('SIGKILL in mid-work', () => {
  test('of every worker, three times over, changes no report', async () => {
    const app = await startForTest({ env });
    const killWorkers = () => {
      for (const pid of childrenOf(app, 'host-worker')) process.kill(pid, 'SIGKILL');
    };
    await app.upload('shop/access.log', lines(0, LINES));
    await until('the work to begin', async () => !(await app.get('status')).idle);
    killWorkers();
    for (const counted of [0, LINES / 4]) {
      await reachPartway(app, counted);
      killWorkers();
    }
    await expectExactReports(app);
    expect(app.output()).toMatch(/failed on try 1.*SIGKILL/);
  });

  test('of the whole host is made good by the next one on the same storage', async () => {
    const azurite = await startAzurite({ port: 0 });
    onTestFinished(azurite.stop);
    const options = { env: { ...env, AzureWebJobsStorage: azurite.connectionString } };
    const first = await startForTest(options);
    await first.upload('shop/access.log', lines(0, LINES));
    await reachPartway(first, 0);
    expect((await first.get('status')).idle).toBe(false);
    for (const pid of [first.process.pid as number, ...childrenOf(first)]) process.kill(pid, 'SIGKILL');
    await once(first.process, 'close');

    await expectExactReports(await startForTest(options));
  });
});
