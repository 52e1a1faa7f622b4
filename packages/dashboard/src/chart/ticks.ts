import type { Axis } from '../time/axis.ts';

const TICK_GAP = 68;
/** A label is centred on its slot, so one this near the right edge would be cut off. */
const EDGE_GAP = 12;
const LEVELS_MAX = 4;

/** The slots to label, on round times and with room between, across `width` pixels. */
export function chooseTicks({ slots, strides }: Axis, width: number): number[] {
  const slotWidth = width / slots.length;
  const stride = strides.find((steps) => steps * slotWidth >= TICK_GAP) ?? Math.ceil(TICK_GAP / slotWidth);
  const fits = (index: number): boolean => (slots.length - index - 0.5) * slotWidth >= EDGE_GAP;
  return slots.flatMap(({ ordinal }, index) =>
    ordinal % stride === 0 && ordinal !== slots[index - 1]?.ordinal && fits(index) ? [index] : [],
  );
}

/** Round values for the grid lines, from 0 to the first that is not below `greatest`. */
export function chooseLevels(greatest: number, whole: boolean): number[] {
  const least = Math.max((greatest || 1) / LEVELS_MAX, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(least));
  const factors = power >= 10 ? [1, 1.5, 2, 2.5, 3, 4, 5] : [1, 2, 3, 4, 5];
  const step = power * (factors.find((factor) => factor * power >= least) ?? 10);
  return Array.from({ length: Math.ceil((greatest || 1) / step) + 1 }, (_, index) => index * step);
}
