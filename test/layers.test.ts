/** Imports point one way. */
import { globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');
const CORE = ['formats', 'aggregates', 'storage'];
const MAY_IMPORT = {
  'packages/formats': [],
  'packages/aggregates': ['formats'],
  'packages/storage': [],
  'packages/pipeline': CORE,
  'packages/archive': ['formats', 'aggregates'],
  'packages/api': [...CORE, 'pipeline', 'archive'],
  'packages/dashboard': [],
  'packages/local-host': ['storage'],
  'packages/cli': [...CORE, 'pipeline', 'api', 'local-host'],
  functions: [...CORE, 'pipeline', 'archive', 'api'],
};
const WITHOUT_IO = ['packages/formats', 'packages/aggregates', 'packages/pipeline'];
const IO = /^(node:(fs|https?|child_process)|@azure\/)/;

function importsOf(folder: string) {
  const files = globSync(`${folder}/src/**/*.{ts,tsx}`, { cwd: ROOT }).filter(
    (file) => !/\.test\.|testing/.test(file),
  );
  expect(files.length).toBeGreaterThan(0);
  return files.flatMap((file) =>
    [...readFileSync(join(ROOT, file), 'utf8').matchAll(/\b(?:from|import)[ (]'([^']+)'/g)].map(
      ([, name]) => ({ file, name }),
    ),
  );
}

test('every package has a place in the layers', () => {
  const folders = globSync('packages/*', { cwd: ROOT }).map((folder) => folder.replaceAll('\\', '/'));
  expect(Object.keys(MAY_IMPORT).sort()).toEqual(['functions', ...folders].sort());
});

test.each(Object.entries<string[]>(MAY_IMPORT))(
  '%s imports only from the layers below it',
  (folder, allowed) => {
    const upward = importsOf(folder).filter(({ file, name }) => {
      if (name.startsWith('@logfold/')) return !allowed.includes(name.split('/')[1]);
      return /^\..*\.tsx?$/.test(name) && relative(folder, join(dirname(file), name)).startsWith('..');
    });
    expect(upward).toEqual([]);
  },
);

test.each(WITHOUT_IO)('%s does no I/O of its own', (folder) => {
  expect(importsOf(folder).filter(({ name }) => IO.test(name))).toEqual([]);
});
