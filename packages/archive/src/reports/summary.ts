import type { Summary } from '@logfold/aggregates';
import { CLIENTS, MEASURES, percentilesByKey, roundPercentiles } from './measures.ts';
import type { Selection } from './selection.ts';

export async function summary({ from, rows }: Selection): Promise<Summary> {
  const [row] = await rows<Summary>(`
    SELECT count, errors, clients, bytes, meanBytes, minBytes, maxBytes, meanMs, minMs, maxMs,
      p50Ms, p95Ms, p99Ms, "first", "last"
    FROM (
      SELECT ${MEASURES}, ${CLIENTS},
        sum(bytes::DOUBLE * weight) / sum(if(bytes IS NULL, 0, weight::DOUBLE)) AS meanBytes,
        min(bytes) AS minBytes, max(bytes) AS maxBytes, min(time) AS "first", max(time) AS "last"
      FROM ${from}
    ) LEFT JOIN (${percentilesByKey(`(SELECT 0 AS key, * FROM ${from})`)}) ON true`);
  return { ...row, ...roundPercentiles(row), exact: true };
}
