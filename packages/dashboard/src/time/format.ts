import type { Span } from './period.ts';
import { DAY, toWall } from './zone.ts';

/** These take a wall-clock time (see `toWall`), which is why they format in UTC. */
function wallFormat(options: Intl.DateTimeFormatOptions): (wall: number) => string {
  return new Intl.DateTimeFormat('en-US', { ...options, timeZone: 'UTC', hourCycle: 'h23' }).format;
}

export const formatClock = wallFormat({ hour: '2-digit', minute: '2-digit' });
export const formatDate = wallFormat({ month: 'short', day: 'numeric' });
export const formatWeekday = wallFormat({ weekday: 'short', month: 'short', day: 'numeric' });
export const formatMonth = wallFormat({ month: 'short', year: 'numeric' });
const formatSeconds = wallFormat({ hour: '2-digit', minute: '2-digit', second: '2-digit' });

export function formatMoment(time: number, tz: string): string {
  const wall = toWall(time, tz);
  return `${formatDate(wall)}, ${formatSeconds(wall)}`;
}

/** As short as is clear: `Mar 1 – Mar 7`, `Mar 4, 14:00 – 16:00`. Any year but this one is named. */
export function formatSpan(span: Span, tz: string): string {
  const from = toWall(span.from, tz);
  const to = toWall(span.to, tz);
  const [firstDay, lastDay] = [from, to - 1].map((wall) => Math.floor(wall / DAY));
  const isOneDay = firstDay === lastDay;
  const isThisYear = [from, to - 1].every((wall) => yearOf(wall) === yearOf(Date.now()));
  const date = (wall: number): string =>
    isThisYear ? formatDate(wall) : `${formatDate(wall)}, ${yearOf(wall)}`;
  if (from % DAY === 0 && to % DAY === 0) return isOneDay ? date(from) : `${date(from)} – ${date(to - 1)}`;
  const end = isOneDay ? formatClock(to) : `${date(to)}, ${formatClock(to)}`;
  return `${date(from)}, ${formatClock(from)} – ${end}`;
}

export function yearOf(wall: number): number {
  return new Date(wall).getUTCFullYear();
}
