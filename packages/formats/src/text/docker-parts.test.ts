import { expect, test } from 'vitest';
import { combined } from '../testing/lines.ts';
import { collect, readLog } from '../testing/read-log.ts';
import { withDockerPartsJoined } from './docker-parts.ts';

const wrap = (log: string) => `${JSON.stringify({ log, stream: 'stdout', time: '2025-03-11T00:00:00Z' })}\n`;
const asDockerWrites = (line: string) => (`${line}\n`.match(/.{1,16384}/gs) ?? []).map(wrap).join('');
const paths = ['/a', `/${'b'.repeat(40_000)}`, `/${'c'.repeat(16_000)}`, '/d'];
const file = paths.map((path) => asDockerWrites(combined(path))).join('');

test.each([1, 1 << 20])('the parts of a long line are one record, in chunks of %i', async (chunkBytes) => {
  const log = await readLog(file, { chunkBytes });
  expect(log.rows.map((row) => row.path)).toEqual(paths);
  expect(log.counts).toEqual({ lines: 4, parsed: 4, rejected: 0, ignored: 0 });
});

test('short lines without a line break stay apart', async () => {
  expect((await readLog(wrap(combined('/a')) + wrap(combined('/b')))).counts.parsed).toBe(2);
});

test('the text is the same from any offset and in pieces of any size', async () => {
  const bytes = Buffer.from(file);
  const joined = file.replace(/(b","stream".*)\n/g, '$1 ');
  const seam = joined.indexOf('} {') + 1;
  for (const size of [7, 5000, bytes.length]) {
    const text = withDockerPartsJoined(async function* (from) {
      for (let at = from; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    });
    for (const from of [0, 300, seam - 1, seam, seam + 1, bytes.length])
      expect(Buffer.concat(await collect(text(from))).toString()).toBe(joined.slice(from));
  }
});
