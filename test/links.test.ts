/** Every relative link in the manual leads to a file, and to a heading if it names one. */
import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.ts';

function proseOf(path: string) {
  return readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '');
}

/** As GitHub makes them from headings. */
function anchorsOf(path: string) {
  return [...proseOf(path).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(page: string, link: string) {
  const [file, anchor] = decodeURI(link).split('#');
  const target = file ? join(dirname(page), file) : page;
  return existsSync(target) && (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor));
}

test.each(['README.md', ...globSync('docs/*.md', { cwd: ROOT })])('the links in %s resolve', (name) => {
  const page = join(ROOT, name);
  const links = [...proseOf(page).matchAll(/(?:\]\(|\b(?:src|href)=")([^\s")]+)/g)].map(([, link]) => link);
  expect(links.filter((link) => !/^[a-z]+:/.test(link) && !resolves(page, link))).toEqual([]);
});
