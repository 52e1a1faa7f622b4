import { bar } from './charts.ts';
import { formatBytes } from './numbers.ts';
import { clip, padEnd } from './text.ts';

/** Quick work shows no progress at all. */
const QUIET_MS = 300;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  show(activity: string, doneBytes: number, totalBytes?: number): void;
  clear(): void;
}

/** One line that is drawn again and again, on a terminal only. */
export function createProgress(stream: NodeJS.WriteStream, env: NodeJS.ProcessEnv): Progress {
  const isLive = stream.isTTY && env.TERM !== 'dumb';
  let drawAt = performance.now() + QUIET_MS;
  let isDrawn = false;
  return {
    show(activity, doneBytes, totalBytes) {
      if (!isLive || performance.now() < drawAt) return;
      drawAt = performance.now() + REDRAW_MS;
      isDrawn = true;
      const done = formatBytes(doneBytes);
      const amount = totalBytes
        ? `${padEnd(bar(Math.min(doneBytes / totalBytes, 1), BAR_WIDTH), BAR_WIDTH)}▏${done} of ${formatBytes(totalBytes)}`
        : done;
      stream.write(CLEAR_LINE + clip(`${amount}  ${activity}`, (stream.columns || 80) - 1));
    },
    clear() {
      if (isDrawn) stream.write(CLEAR_LINE);
      isDrawn = false;
    },
  };
}
