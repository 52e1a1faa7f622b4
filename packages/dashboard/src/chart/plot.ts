import uPlot from 'uplot';
import { formatCompact, formatCount } from '../text/numbers.ts';
import type { Axis } from '../time/axis.ts';
import type { Trace } from './types.ts';

/** The room around the plotted area, in pixels. */
export const MARGIN = { top: 10, right: 8, bottom: 26, left: 52 };
const TICK_GAP = 68;

/** Draws the traces on a canvas that follows the host's size. Returns what removes it. */
export function drawPlot(host: HTMLElement, axis: Axis, traces: Trace[]): () => void {
  const style = getComputedStyle(host);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`);
  const labels = { font: `11px ${style.fontFamily}`, stroke: colour('text-muted'), ticks: { show: false } };
  const size = (): { width: number; height: number } => ({
    width: host.clientWidth,
    height: host.clientHeight,
  });
  const counts = traces[0].format === formatCount;
  const formatTick = counts ? formatCompact : traces[0].format;

  const options: uPlot.Options = {
    ...size(),
    padding: [MARGIN.top, MARGIN.right, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    // Slots are equally wide, so x is the slot's number, and the axis has dealt with time zones already.
    scales: {
      x: { time: false, range: [-0.5, axis.slots.length - 0.5] },
      y: { range: (_plot, _min, max) => [0, Math.max(max * 1.08, counts ? 1 : 0) || 1] },
    },
    axes: [
      {
        ...labels,
        size: MARGIN.bottom,
        grid: { show: false },
        splits: () => chooseTicks(axis, host.clientWidth - MARGIN.left - MARGIN.right),
        values: (_plot, ticks) => ticks.map((index) => axis.slots[index].tick),
      },
      {
        ...labels,
        size: MARGIN.left,
        space: 36,
        incrs: counts ? WHOLE_STEPS : undefined,
        grid: { stroke: colour('grid'), width: 1 },
        values: (_plot, ticks) => ticks.map((value) => (value === 0 ? '0' : formatTick(value))),
      },
    ],
    series: [{}, ...traces.map((trace) => toSeries(trace, colour(trace.tone)))],
  };
  const plot = new uPlot(options, [axis.slots.map((_, i) => i), ...traces.map(({ values }) => values)], host);
  const observer = new ResizeObserver(() => plot.setSize(size()));
  observer.observe(host);
  return () => {
    observer.disconnect();
    plot.destroy();
  };
}

const WHOLE_STEPS = Array.from({ length: 15 }, (_, power) => [1, 2, 5].map((n) => n * 10 ** power)).flat();

function toSeries({ shape, values }: Trace, colour: string): uPlot.Series {
  if (shape === 'bars') {
    const paths = uPlot.paths.bars?.({ size: [0.76, 56, 1], radius: values.length > 100 ? 0 : [0.08, 0] });
    return { paths, fill: colour, width: 0, points: { show: false } };
  }
  // A value between two gaps has no line to it, and would not be seen.
  const alone = values.flatMap((value, i) =>
    value !== null && (values[i - 1] ?? values[i + 1]) == null ? [i] : [],
  );
  return {
    stroke: colour,
    width: 1.5,
    points: { show: false, filter: alone, size: 4, fill: colour, stroke: colour },
  };
}

function chooseTicks({ slots, strides }: Axis, width: number): number[] {
  const slotWidth = width / slots.length;
  const stride = strides.find((steps) => steps * slotWidth >= TICK_GAP) ?? Math.ceil(TICK_GAP / slotWidth);
  const fits = (index: number): boolean => (slots.length - index - 0.5) * slotWidth + MARGIN.right >= 20;
  return slots.flatMap(({ ordinal }, index) =>
    ordinal % stride === 0 && ordinal !== slots[index - 1]?.ordinal && fits(index) ? [index] : [],
  );
}
