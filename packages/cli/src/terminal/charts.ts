const LEFT_EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];
const LOWER_EIGHTHS = [' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

/** Anything above zero shows. */
function eighthsOf(fraction: number, cells: number): number {
  return fraction > 0 ? Math.max(Math.round(fraction * cells * 8), 1) : 0;
}

export function bar(fraction: number, width: number): string {
  const eighths = eighthsOf(fraction, width);
  return '█'.repeat(Math.floor(eighths / 8)) + LEFT_EIGHTHS[eighths % 8];
}

/** A column for each value, scaled from zero to the greatest, as `height` lines from the top down. */
export function sparkline(values: number[], height: number): string[] {
  const peak = Math.max(...values);
  const levels = values.map((value) => eighthsOf(value / peak, height));
  return Array.from({ length: height }, (_, line) => {
    const below = (height - 1 - line) * 8;
    return levels.map((level) => LOWER_EIGHTHS[Math.min(Math.max(level - below, 0), 8)]).join('');
  });
}
