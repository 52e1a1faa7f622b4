import type { SeriesRow } from '@logfold/aggregates';
import { sparkline } from '../terminal/charts.ts';
import { formatClock, formatCount, formatDuration, plural } from '../terminal/numbers.ts';
import type { Style, Terminal } from '../terminal/terminal.ts';
import { clip, flow, padEnd } from '../terminal/text.ts';
import type { Report, TimelineStep } from './gather.ts';

const LABEL_WIDTH = 8;
const PEAK_WIDTH = 16;
/** Below this the peaks are left out, to give the chart room. */
const ROOMY_WIDTH = 60;
const COLUMN_WIDTH_MAX = 4;
/** A mean month; positions are rounded. */
const STEP_MS = { minute: 60_000, hour: 3_600_000, day: 86_400_000, month: 2_629_746_000 };

/** Columns of these lengths keep in step with the day, so its rhythm shows. */
const ROUND_LENGTHS: Partial<Record<TimelineStep, number[]>> = {
  minute: [1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 180],
  hour: [1, 2, 3, 4, 6, 8, 12, 24, 48],
};

/** Spreads the rows over at most `columnsMax` columns of equal length. A gap in time stays a gap. */
function toColumns(
  rows: SeriesRow[],
  step: TimelineStep,
  columnsMax: number,
): { columns: SeriesRow[][]; stepsEach: number } {
  const positions = rows.map(({ key }) =>
    Math.round((Date.parse(key) - Date.parse(rows[0].key)) / STEP_MS[step]),
  );
  const steps = positions[positions.length - 1] + 1;
  const shortest = Math.ceil(steps / columnsMax);
  const stepsEach = ROUND_LENGTHS[step]?.find((length) => length >= shortest) ?? shortest;
  const columns = Array.from({ length: Math.ceil(steps / stepsEach) }, (): SeriesRow[] => []);
  for (const [index, row] of rows.entries()) columns[Math.floor(positions[index] / stepsEach)].push(row);
  return { columns, stepsEach };
}

function sum(rows: SeriesRow[], amountOf: (row: SeriesRow) => number): number {
  return rows.reduce((total, row) => total + amountOf(row), 0);
}

function meanDuration(rows: SeriesRow[]): number {
  const timed = rows.filter(({ meanMs }) => meanMs !== null);
  return sum(timed, ({ meanMs, count }) => (meanMs ?? 0) * count) / sum(timed, ({ count }) => count) || 0;
}

/** Counts, errors and mean durations over time, one above the other. */
export function drawTimeline(
  { step, rows }: Report['timeline'],
  terminal: Terminal,
  height: number,
): string[] {
  if (rows.length < 2) return [];
  const { paint, width } = terminal;
  const hasPeaks = width >= ROOMY_WIDTH;
  const room = width - LABEL_WIDTH - (hasPeaks ? PEAK_WIDTH : 0);
  const { columns, stepsEach } = toColumns(rows, step, room);
  const columnWidth = Math.min(Math.floor(room / columns.length), COLUMN_WIDTH_MAX);

  function chart(label: string, style: Style, values: number[], format: (peak: number) => string): string[] {
    const peak = Math.max(...values);
    if (peak === 0) return [];
    const widened = values.flatMap((value) => Array<number>(columnWidth).fill(value));
    const lines = sparkline(widened, label === 'count' ? height : 1);
    const note = hasPeaks ? paint('dim', clip(`  peak ${format(peak)}`, PEAK_WIDTH)) : '';
    return lines.map((line, index) =>
      index === lines.length - 1
        ? padEnd(label, LABEL_WIDTH) + paint(style, line) + note
        : padEnd('', LABEL_WIDTH) + paint(style, line),
    );
  }

  const totals = (field: 'count' | 'errors'): number[] =>
    columns.map((column) => sum(column, (row) => row[field]));
  const worst = rows.reduce((most, row) => (row.errors > most.errors ? row : most));
  const legend = [`${plural(stepsEach, step)} a column`];
  if (worst.errors > 0) legend.push(`most errors: ${formatClock(worst.key)}`);
  return [
    ...chart('count', 'cyan', totals('count'), formatCount),
    ...chart('errors', 'red', totals('errors'), formatCount),
    ...chart('mean', 'yellow', columns.map(meanDuration), formatDuration),
    ...flow(legend, ' · ', width - LABEL_WIDTH).map((line) => padEnd('', LABEL_WIDTH) + paint('dim', line)),
  ];
}
