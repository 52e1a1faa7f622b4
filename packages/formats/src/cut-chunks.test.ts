import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutChunks, type LogText } from './index.ts';
import { combined } from './testing/lines.ts';
import { collect, readLog } from './testing/read-log.ts';

const MIB = 1024 * 1024;

function inPieces(text: string, pieceBytes: number): LogText {
  return {
    async *read(from) {
      for (let at = from; at < text.length; at += pieceBytes)
        yield Buffer.from(text.slice(at, at + pieceBytes));
    },
  };
}

async function cut(text: string, pieceBytes: number, chunkBytes: number, from = 0) {
  const chunks = await collect(
    cutChunks(inPieces(text, pieceBytes), { from, state: { format: 'w3c' }, chunkBytes }),
  );
  return chunks.map((chunk) => ({ ...chunk, bytes: Buffer.from(chunk.bytes).toString() }));
}

test('chunks cover the text, hold whole lines and carry the directives in force', async () => {
  const part = fc.constantFrom(
    'a',
    'bb #c',
    '\n',
    '\n',
    '\0',
    '\0\0\0\0',
    '\n#Fields: x\n',
    '\n #fields:y z\r\n',
    '\n#Date: d\n',
  );
  const texts = fc
    .array(part, { maxLength: 40, size: 'max' })
    .map((parts) => parts.join('').replace(/\0+$/, ''));
  await fc.assert(
    fc.asyncProperty(
      texts,
      fc.integer({ min: 1, max: 30 }),
      fc.integer({ min: 1, max: 60 }),
      async (text, pieceBytes, chunkBytes) => {
        const chunks = await cut(text, pieceBytes, chunkBytes);
        expect(chunks).toEqual(await cut(text, 1000, chunkBytes));
        expect([0, ...chunks.map(({ end }) => end)]).toEqual([
          ...chunks.map(({ start }) => start),
          text.length,
        ]);
        const clean = text.replace(/(?<=^|\n)\0+|\0+(?=\n)/g, '').replace(/\0{4,}/g, '\n');
        let before = '';
        for (const { bytes, open, state } of chunks) {
          expect(open ? !bytes.includes('\n') : bytes.endsWith('\n')).toBe(true);
          expect(state.fields).toBe([...before.matchAll(/^ ?#fields: ?(.*?)\r?$/gim)].at(-1)?.[1]);
          expect(state.date).toBe(before.includes('#Date') ? 'd' : undefined);
          before += bytes;
        }
        expect(before).toBe(clean);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('a chunk ends at the first line end that fills it, and an open line stands alone', async () => {
  expect(await cut('xx\naaa\nb\ncc\nd\nee', 5, 6, 3)).toMatchObject([
    { start: 3, end: 9, bytes: 'aaa\nb\n', open: false },
    { start: 9, end: 14, bytes: 'cc\nd\n', open: false },
    { start: 14, end: 16, bytes: 'ee', open: true },
  ]);
});

test('an overlong line is not held whole', async () => {
  const chunks = await cut(`a\n${'x'.repeat(9 * MIB)}\nb\n`, 4 * MIB, 32 * MIB);
  expect(chunks.map(({ bytes, end }) => [bytes.length, end])).toEqual([[MIB + 7, 9 * MIB + 5]]);
});

test.each([1024, 8 * MIB])(
  'a line of 1 MiB is read and a longer one rejected, in chunks of %i',
  async (chunkBytes) => {
    const ofLength = (length: number) => combined(`/a?${'q'.repeat(length - combined('/a?').length)}`);
    const log = await readLog(
      [MIB, MIB + 1, 3 * MIB, 100].map((length) => `${ofLength(length)}\r\n`).join(''),
      { chunkBytes },
    );
    expect(log.counts).toEqual({ lines: 4, parsed: 2, rejected: 2, ignored: 0 });
    expect(log.rejects.map(({ line, reason, text }) => [line, reason, text.length])).toEqual(
      [2, 3].map((line) => [line, 'The line is longer than the limit of 1 MiB', 500]),
    );
  },
);

test('the hole that a crash leaves takes only the line that it cuts', async () => {
  const log = await readLog(
    `${combined('/a')}\n${combined('/b').slice(0, 50)}${'\0'.repeat(3 * MIB)}${combined('/c')}\n`,
  );
  expect(log.rows.map(({ path }) => path)).toEqual(['/a', '/c']);
  expect(log.rejects).toMatchObject([{ line: 2 }]);
});

test('a chunk of short lines ends early, and no line is lost or cut', async () => {
  const text = Array.from({ length: 600_000 }, (_, line) => `line ${line}\n`).join('');
  const options = { from: 0, state: { format: 'w3c' }, chunkBytes: 32 * 2 ** 20 };
  const chunks = await collect(cutChunks(inPieces(text, 100_001), options));
  const texts = chunks.map(({ bytes }) => Buffer.from(bytes).toString());
  expect(texts.join('') === text).toBe(true);
  expect(chunks.map(({ start, end }) => end - start)).toEqual(texts.map(({ length }) => length));
  expect(texts.filter((chunk) => !chunk.endsWith('\n') || chunk.split('\n').length > 200_000).length).toBe(0);
});
