import type { LineCounts } from '@logfold/formats';
import type { ChunkResult } from '../chunks/results.ts';
import type { SourceRow } from '../types.ts';
import { displayName, type Family, type Log, type Source } from './family.ts';

const NO_LINES: LineCounts = { lines: 0, parsed: 0, rejected: 0, ignored: 0 };

/** How a family's sources are shown, given what has become of its chunks. */
export function sourceRows(family: Family, results: ChunkResult[]): SourceRow[] {
  return family.sources
    .filter((source) => !source.deleted)
    .map((source) => ({
      id: source.id,
      container: source.container,
      blob: displayName(source),
      format: null,
      state: 'counted',
      ...NO_LINES,
      reason: source.reason ?? null,
      duplicateOf: null,
      ...describe(source, family, results),
    }));
}

function describe(source: Source, family: Family, results: ChunkResult[]): Partial<SourceRow> {
  const log = family.logs.find(({ id }) => id === source.log);
  if (!log)
    return source.failed ? { state: 'failed' } : { lines: source.ignored ?? 0, ignored: source.ignored ?? 0 };
  const { format } = log;
  if (log.withdrawn) return { format, state: 'replaced', reason: 'A corrected version replaced this one.' };
  if (log.owner === source.id) return { format, ...progressOf(log, results) };
  const owner = family.sources.find(({ id }) => id === log.owner);
  return { format, state: 'duplicate', duplicateOf: displayName(owner ?? source) };
}

function progressOf(log: Log, results: ChunkResult[]): Partial<SourceRow> {
  const chunks = new Set(log.chunks);
  const own = results.filter(({ chunk }) => chunks.has(chunk));
  const counted = own.flatMap(({ counts }) => counts ?? []);
  const sum = (name: keyof LineCounts): number => counted.reduce((total, counts) => total + counts[name], 0);
  const lines = {
    lines: sum('lines'),
    parsed: sum('parsed'),
    rejected: sum('rejected'),
    ignored: sum('ignored'),
  };
  const failure = own.find((result) => result.failure !== undefined)?.failure;
  if (failure !== undefined) return { ...lines, state: 'failed', reason: failure };
  return { ...lines, state: counted.length < chunks.size ? 'pending' : 'counted' };
}
