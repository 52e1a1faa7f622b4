import { expect, it } from 'vitest';
import { admitsStatus } from './statuses.ts';

it('knows which filters let a 404 through', () => {
  const filters = [undefined, '404', '5xx, 4XX', '!200', '5xx', '400', '!4xx', '4xx,!404'];
  expect(filters.filter((filter) => admitsStatus(filter, '404'))).toEqual(filters.slice(0, 4));
});
