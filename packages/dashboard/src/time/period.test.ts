import { describe, expect, it } from 'vitest';
import { formatSpan } from './format.ts';
import { resolvePeriod } from './period.ts';

const extent = { first: Date.parse('2025-02-01T08:12Z'), last: Date.parse('2025-03-14T09:41:07Z') };
const tz = 'America/New_York';

describe('a period', () => {
  it.each([
    ['2h', 'Mar 14, 2025, 04:00 – 06:00'],
    ['24h', 'Mar 13, 2025, 06:00 – Mar 14, 2025, 06:00'],
    ['7d', 'Mar 8, 2025, 00:00 – Mar 14, 2025, 06:00'],
    ['all', 'Feb 1, 2025, 03:00 – Mar 14, 2025, 06:00'],
  ] as const)('of %s ends with the hour of the newest record', (preset, text) => {
    expect(formatSpan(resolvePeriod(preset, extent, tz), tz)).toBe(text);
  });

  it('is compared with the same part of the week before', () => {
    const { before } = resolvePeriod('7d', extent, 'UTC');
    expect(before).toEqual({ from: Date.parse('2025-03-01T00:00Z'), to: Date.parse('2025-03-07T09:42Z') });
  });

  it('is not compared with a time that the logs only partly cover', () => {
    expect(resolvePeriod('30d', extent, tz).before).toBeUndefined();
  });

  it('is a week by default, or all of a shorter log', () => {
    expect(resolvePeriod(undefined, extent, tz).preset).toBe('7d');
    expect(resolvePeriod(undefined, { ...extent, first: extent.last - 5000 }, tz).preset).toBe('all');
  });
});
