import { describe, expect, it } from 'vitest';
import { createAxis } from './axis.ts';

const span = (from: string, to: string) => ({ from: Date.parse(from), to: Date.parse(to) });
const hoursIn = ({ span }) => (span.to - span.from) / 3_600_000;

describe('an axis', () => {
  it('has no slot for an hour that the clocks skip', () => {
    const { slots } = createAxis(
      'hour',
      span('2026-03-29T00:00+01:00', '2026-03-29T05:00+02:00'),
      'Europe/Berlin',
    );
    expect(slots.map(({ tick }) => tick)).toEqual(['Mar 29', '01:00', '03:00', '04:00']);
  });

  it('has two slots for an hour that they repeat, each matching its own key', () => {
    const axis = createAxis(
      'hour',
      span('2026-10-25T02:00+02:00', '2026-10-25T03:00+01:00'),
      'Europe/Berlin',
    );
    const keys = ['2026-10-25T02:00+02:00', '2026-10-25T02:00+01:00'];
    expect(axis.slots.map(({ id }) => id)).toEqual(keys.map(axis.idOf));
  });

  it('follows the hours of a half-hour zone, and keeps its edges within the span', () => {
    const axis = createAxis('hour', span('2026-03-01T10:00Z', '2026-03-01T12:00Z'), 'Asia/Kolkata');
    expect(axis.slots.map(({ tick }) => tick)).toEqual(['15:00', '16:00', '17:00']);
    expect(axis.slots.map(hoursIn)).toEqual([0.5, 1, 0.5]);
    expect(axis.slots[0].id).toBe(axis.idOf('2026-03-01T15:00+05:30'));
  });

  it('gives a day its real length, also where midnight is skipped', () => {
    const axis = createAxis(
      'day',
      span('2026-09-05T00:00-04:00', '2026-09-08T00:00-03:00'),
      'America/Santiago',
    );
    expect(axis.slots.map(hoursIn)).toEqual([24, 23, 24]);
    expect(axis.slots.map(({ id }) => id)).toEqual(['2026-09-05', '2026-09-06', '2026-09-07'].map(axis.idOf));
  });

  it('counts months in the zone, across a new year', () => {
    const axis = createAxis('month', span('2025-12-01T03:00Z', '2026-02-01T03:00Z'), '-05:00');
    expect(axis.slots.map(({ id }) => id)).toEqual(['2025-11', '2025-12', '2026-01'].map(axis.idOf));
  });
});
