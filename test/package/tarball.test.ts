import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cleanEnv, startApp } from '../support/app.ts';
import { ROOT } from '../support/command.ts';
import { lines, totalsOf } from '../support/endless-log.ts';
import { folderForTest } from '../support/for-test.ts';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** Lays out what npm would install, with the declared dependencies linked in place of a download. */
function install(): string {
  const modules = join(folderForTest(), 'node_modules');
  const command = 'npm pack --dry-run --json --ignore-scripts --offline --no-update-notifier';
  const [{ files }] = JSON.parse(execFileSync(command, { cwd: ROOT, shell: true, encoding: 'utf8' }));
  for (const { path } of files) cpSync(join(ROOT, path), join(modules, 'logfold', path));
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, 'node_modules', name)), join(modules, name), 'junction');
  }
  return join(modules, 'logfold');
}

test('the npm package holds all that analyze and serve need, and no sources', async () => {
  const installed = install();
  const command = join(installed, manifest.bin.logfold);
  expect(readFileSync(command, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(['LICENSE', 'packages/cli/src', 'test'].map((path) => existsSync(join(installed, path)))).toEqual([
    true,
    false,
    false,
  ]);

  const env = { NODE_PATH: undefined };
  const options = { input: lines(0, 500), env: { ...cleanEnv(), ...env }, encoding: 'utf8' } as const;
  const { summary } = JSON.parse(
    execFileSync(process.execPath, [command, 'analyze', '-', '--json'], options),
  );
  expect(summary).toMatchObject(totalsOf(500));

  const app = await startApp({ command, env });
  onTestFinished(app.stop);
  await app.upload('shop/access.log', lines(0, 500));
  await app.settle();
  expect(await app.get('sites/shop/summary?where=method:GET')).toMatchObject(totalsOf(500));
  expect((await app.fetch('/dashboard/')).status).toBe(200);
});
