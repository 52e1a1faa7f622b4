import { describe, expect, it } from 'vitest';
import { parseFilter, QueryError } from './index.ts';

it('defaults to all requests in UTC', () => {
  expect(parseFilter({})).toEqual({ tz: 'UTC', traffic: 'all', kind: 'request' });
});

describe('times', () => {
  it.each([
    ['2026-03-01', 'UTC', '2026-03-01T00:00Z'],
    ['2024-02-29', '-04:00', '2024-02-29T04:00Z'],
    ['2026-03-01T09:30', 'Europe/Berlin', '2026-03-01T08:30Z'],
    ['2026-07-01 09:30', 'europe/berlin', '2026-07-01T07:30Z'],
    ['2026-03-01T09:30:59.999Z', 'Europe/Berlin', '2026-03-01T09:30Z'],
    ['2026-03-01T09:30:15+05:30', 'UTC', '2026-03-01T04:00Z'],
    ['2026-03-01T09:30 05:30', 'UTC', '2026-03-01T04:00Z'],
    ['2026-03-01T09:30-0400', 'UTC', '2026-03-01T13:30Z'],
    ['2026-03-01', ' 01:00', '2026-02-28T23:00Z'],
    ['2026-03-01', 'Etc/GMT 5', '2026-03-01T05:00Z'],
    // Repeated, skipped, and a day that has no midnight.
    ['2026-10-25T02:30', 'Europe/Berlin', '2026-10-25T00:30Z'],
    ['2026-03-29T02:30', 'Europe/Berlin', '2026-03-29T01:30Z'],
    ['2026-03-08', 'America/Havana', '2026-03-08T05:00Z'],
  ])('reads %s in %s as %s', (from, tz, expected) => {
    expect(parseFilter({ from, tz }).from).toBe(Date.parse(expected));
  });

  it.each([
    '',
    'yesterday',
    '2026-02-29',
    '2026-04-31',
    '2026-13-01',
    '2026-3-1',
    '2026-03-01T25:00',
    '2026-03-01T09:60',
    '2026-03-01T09:30+25:00',
    '1772323200',
  ])('refuses %j', (to) => {
    expect(() => parseFilter({ to })).toThrow(/^to must be a real date or time such as 2026-03-01/);
  });

  it('takes an empty range, but not a reversed one', () => {
    expect(parseFilter({ from: '2026-03-01', to: '2026-03-01' }).to).toBe(Date.parse('2026-03-01'));
    expect(() => parseFilter({ from: '2026-03-02', to: '2026-03-01' })).toThrow(
      new QueryError('from (2026-03-02) must not be later than to (2026-03-01).'),
    );
  });
});

it('reads a list of statuses', () => {
  expect(parseFilter({ status: '4xx, !404,0,!5XX' }).status).toEqual({
    include: [
      [400, 499],
      [0, 0],
    ],
    exclude: [
      [404, 404],
      [500, 599],
    ],
  });
});

it.each([
  [{ status: '' }, /^status must be a code \(404\), a class \(5xx\)/],
  [{ status: '404,' }, /^status must be/],
  [{ status: '40x' }, /not "40x"/],
  [{ status: '99999' }, /^status must be/],
  [{ tz: 'Mars/Olympus' }, /^tz must be an IANA zone .* not "Mars\/Olympus"/],
  [{ tz: '+24:00' }, /^tz must be/],
  [{ tz: '' }, /^tz must be/],
  [{ traffic: 'bots' }, /^traffic must be one of all, human, bot/],
  [{ kind: 'metric' }, /^kind must be one of request, dependency, .*availability, not/],
])('names the parameter and the choices for %j', (text, message) => {
  expect(() => parseFilter(text)).toThrow(message);
  expect(() => parseFilter(text)).toThrow(QueryError);
});
