import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startApp, until } from '../support/app.ts';
import { lines, totalsOf } from '../support/endless-log.ts';
import { folderForTest, startForTest } from '../support/for-test.ts';
import { childrenOf, listProcesses } from './processes.ts';

const isWindows = process.platform === 'win32';
const stillRunning = (pids: number[]) => listProcesses().filter(({ pid }) => pids.includes(pid));

test('paths are uploaded as trees, equal names do not collide, and a first report is printed', async () => {
  const folder = folderForTest();
  for (const [path, content] of [
    ['web1', lines(0, 30)],
    ['web2', lines(30, 50)],
  ]) {
    mkdirSync(join(folder, path, 'march'), { recursive: true });
    writeFileSync(join(folder, path, 'march', 'access.log'), content);
  }
  const app = await startForTest({ args: [join(folder, 'web1'), join(folder, 'web2'), '--site', 'shop'] });
  await until('the first report', () => app.output().includes('See more at'));
  expect(app.output()).toContain('/page/');
  expect(await app.get('sites/shop/summary')).toMatchObject(totalsOf(50));
  const { rows } = await app.get('sites/shop/sources');
  expect(rows.map(({ blob }) => blob).sort()).toEqual(['shop/march/access.log', 'shop/march/access~2.log']);
});

test.skipIf(isWindows)('a data folder has one user at a time, and outlasts Ctrl-C and a kill', async () => {
  const dataDir = join(folderForTest(), 'data');
  const first = await startForTest({ dataDir });
  await first.upload('shop/access.log', lines(0, 100));
  await first.settle();
  await expect(startApp({ dataDir })).rejects.toThrow(/code 1:.*data folder .* is in use/s);
  const firstChildren = childrenOf(first);
  first.process.kill('SIGINT');
  expect(await once(first.process, 'exit')).toEqual([0, null]);
  expect(stillRunning(firstChildren)).toEqual([]);

  const second = await startForTest({ dataDir });
  expect(await second.get('sites/shop/summary')).toMatchObject(totalsOf(100));
  await second.upload('shop/access.log', lines(0, 150));
  await second.settle();
  const secondChildren = childrenOf(second);
  expect(secondChildren.length).toBeGreaterThan(2);
  second.process.kill('SIGKILL');
  await until('its children to end', () => stillRunning(secondChildren).length === 0);

  const third = await startForTest({ dataDir });
  await third.settle();
  expect(await third.get('sites/shop/summary')).toMatchObject(totalsOf(150));
});

test.each(['--port', '--storage-port'])('%s in use is explained', async (flag) => {
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await expect(startApp({ args: [flag, String(port)] })).rejects.toThrow(
    new RegExp(`Port ${port} is already in use.*${flag}`),
  );
});

test('a bad setting stops the start, and is named', async () => {
  await expect(startApp({ env: { LOGFOLD_CHUNK_BYTES: '32MB' } })).rejects.toThrow(
    /code 1:.*LOGFOLD_CHUNK_BYTES must be/s,
  );
});
