import { expect, it } from 'vitest';
import { Lru } from './lru.ts';

it('drops the least recently used values until the rest fit', () => {
  const cache = new Lru<string>(10);
  for (const key of ['a', 'b', 'c']) cache.set(key, key, 3);
  cache.get('a');
  cache.set('d', 'd', 6);
  expect(['a', 'b', 'c', 'd'].map((key) => cache.get(key))).toEqual(['a', undefined, undefined, 'd']);
});

it('drops nothing for a value that could never fit', () => {
  const cache = new Lru<string>(10);
  cache.set('small', 'kept', 1);
  cache.set('large', 'not kept', 11);
  expect([cache.get('small'), cache.get('large')]).toEqual(['kept', undefined]);
});
