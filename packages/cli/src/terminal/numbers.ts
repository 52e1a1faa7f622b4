const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];

export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A share that is not zero never reads as zero. */
export function formatShare(share: number): string {
  return share > 0 && share < 0.001 ? '<0.1%' : `${(share * 100).toFixed(1)}%`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${Math.round(bytes)} B`;
  const power = Math.min(Math.floor(Math.log10(bytes * 1.00005) / 3), BYTE_UNITS.length - 1);
  return `${(bytes / 1000 ** power).toFixed(1)} ${BYTE_UNITS[power]}`;
}

export function formatDuration(ms: number | null): string {
  if (ms === null) return '';
  if (ms >= 999.5) return `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`;
  return `${ms < 10 ? Number(ms.toFixed(1)) : Math.round(ms)} ms`;
}

/** A series key, such as `2026-03-01T09:05+01:00`, without its offset. */
export function formatClock(key: string): string {
  return key.slice(0, 'yyyy-mm-dd hh:mm'.length).replace('T', ' ');
}
