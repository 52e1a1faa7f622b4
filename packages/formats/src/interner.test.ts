import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interner, NONE, valueAt } from './index.ts';

test('numbers strings in order of first appearance', () => {
  const text = fc.oneof(
    fc.string({ maxLength: 2 }),
    fc.string({ unit: 'grapheme', maxLength: 300, size: 'max' }),
  );
  fc.assert(
    fc.property(fc.array(text, { maxLength: 100, size: 'max' }), (texts) => {
      const interner = new Interner();
      const distinct = [...new Set(texts)];
      for (const text of texts) expect(interner.internString(text)).toBe(distinct.indexOf(text));
      for (const [id, text] of distinct.entries()) {
        const padded = Buffer.from(`<${text}>`);
        expect([valueAt(interner, id), interner.intern(padded, 1, padded.length - 1)]).toEqual([text, id]);
      }
      expect(interner.find(Uint8Array.of(0xff))).toBe(NONE);
      expect(interner.size).toBe(distinct.length);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('changes its hash when keys are made to collide', () => {
  // A flipped top bit passes through the quick hash's multiplication, and the next word can cancel it.
  const keys = Array.from({ length: 2048 }, (_, choice) => {
    const key = Buffer.alloc(96, 'k');
    for (let pair = 0; pair < 11; pair++) {
      if (((choice >> pair) & 1) === 0) continue;
      key[pair * 8 + 3] ^= 0x80;
      key[pair * 8 + 6] ^= 0x01;
      key[pair * 8 + 7] ^= 0x80;
    }
    return key;
  });
  const interner = new Interner();
  for (const _pass of [1, 2]) expect(keys.map((key) => interner.intern(key))).toEqual([...keys.keys()]);
  expect(Reflect.get(interner, 'seed')).not.toBe(0);
});
