import { describe, expect, test } from 'vitest';
import { telemetry } from '../testing/lines.ts';
import { readLog } from '../testing/read-log.ts';

const records = ['a', 'b', 'c'].map((name) =>
  telemetry(name, { Properties: { tags: [{ x: 1 }, { y: '},{"[' }], path: 'C:\\' }, Id: name }),
);
const indented = JSON.stringify({ records }, null, 2);

const DOCUMENTS: [string, string][] = [
  ['indented', indented],
  ['indented with tabs and CRLF', JSON.stringify({ records }, null, '\t').replaceAll('\n', '\r\n')],
  ['without indentation', indented.replace(/^ +/gm, '')],
  ['on one line', JSON.stringify({ records })],
  ['an array', JSON.stringify(records)],
  ['an indented array', JSON.stringify(records, null, 4)],
  ['a record a line', `{"records":[\n${records.map((record) => JSON.stringify(record)).join('\n,')}\n]}`],
  ['a wrapper a line', records.map((record) => JSON.stringify({ records: [record] })).join('\n')],
  ['indented records', records.map((record) => JSON.stringify(record, null, 2)).join('\n')],
];

const namesIn = (log: Awaited<ReturnType<typeof readLog>>) => log.rows.map((row) => row.name);

describe.each(DOCUMENTS)('%s', (_, document) => {
  test('has a line for each record', async () => {
    const log = await readLog(document);
    expect(log.counts).toEqual({ lines: 3, parsed: 3, rejected: 0, ignored: 0 });
    expect(log.rows.map((row) => JSON.parse(String(row.document)))).toEqual(records);
  });

  test.each([
    ['a quote', /("Name": ?"b)"/],
    ['its last quote', /("Id": ?"b)"/],
    ['its last brace', /("Id": ?"b"\s*)\}/],
    ['a comma', /("Name": ?"b"),/],
  ])('loses only the record that lacks %s', async (_, pattern) => {
    expect(namesIn(await readLog(document.replace(pattern, '$1')))).toEqual(['a', 'c']);
  });

  test('counts the complete records when it is cut off', async () => {
    const log = await readLog(document.slice(0, document.lastIndexOf('"Id"')));
    expect(namesIn(log)).toEqual(['a', 'b']);
    expect(log.rejects).toMatchObject([{ line: 3, reason: expect.stringMatching(/^Not valid JSON/) }]);
  });
});

test('a document may stand below a notice', async () => {
  expect((await readLog(`Exported today\n\n${indented}`)).counts).toEqual({
    lines: 5,
    parsed: 3,
    rejected: 1,
    ignored: 1,
  });
});

test('a document is split alike across reads', async () => {
  const many = Array.from({ length: 2000 }, (_, index) => telemetry(`n${index}`));
  const log = await readLog(many.map((record) => JSON.stringify({ records: [record] }, null, 1)).join(''));
  expect(namesIn(log)).toEqual(many.map((_, index) => `n${index}`));
});

test('nesting is limited to 64 levels', async () => {
  const nested = (depth: number) =>
    telemetry(`d${depth}`, { x: JSON.parse('['.repeat(depth - 1) + ']'.repeat(depth - 1)) });
  const log = await readLog(JSON.stringify([nested(64), nested(65), nested(500), telemetry('last')]));
  expect(namesIn(log)).toEqual(['d64', 'last']);
  expect(log.rejects.map(({ reason }) => reason)).toEqual(
    Array(2).fill(expect.stringContaining('64 levels')),
  );
});
