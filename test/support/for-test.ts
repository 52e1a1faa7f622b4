/** Things that are cleared away when the running test ends. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { type App, type AppOptions, startApp } from './app.ts';

export async function startForTest(options?: AppOptions): Promise<App> {
  const app = await startApp(options);
  onTestFinished(app.stop);
  return app;
}

export function folderForTest(): string {
  const folder = mkdtempSync(join(tmpdir(), 'logfold-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
