import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';

test.each([
  ['plain', 'plain'],
  [null, ''],
  [-1.5, '-1.5'],
  ['-15', '-15'],
  [false, 'false'],
  ['a,b', '"a,b"'],
  ['say "hi"', '"say ""hi"""'],
  ['two\nlines', '"two\nlines"'],
  [{ a: [1] }, '"{""a"":[1]}"'],
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1+1', "'-1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['  =1', "'  =1"],
  ['＝1', "'＝1"],
  ['\tx', '"\'\tx"'],
  ['a;=1', '"a;=1"'],
])('%j becomes the cell %j', (value, cell) => {
  expect(toCsv(['a', 'b'], [[value, 1]])).toBe(`\uFEFFa,b\r\n${cell},1\r\n`);
});

test('a row of one null is no blank line', () => {
  expect(toCsv(['a'], [[null]])).toBe('\uFEFFa\r\n""\r\n');
});
