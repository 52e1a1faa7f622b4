import { QueryError } from '../types.ts';

/** What one query may hold in memory. */
export interface Limits {
  /** Distinct keys, and their bytes. Past either, the answer is no longer exact. */
  keysMax: number;
  keyBytesMax: number;
  /** Histogram cells for percentiles. Fewer cells mean more passes, and the same answer. */
  cellsMax: number;
  errorBytesMax: number;
}

const MIB = 2 ** 20;
const POINTS_MAX = 50_000;

export const LIMITS: Limits = {
  keysMax: 1_000_000,
  keyBytesMax: 120 * MIB,
  cellsMax: 4_000_000,
  errorBytesMax: 100 * MIB,
};

export function checkPointCount(count: number): void {
  if (count <= POINTS_MAX) return;
  throw new QueryError(
    `A series can have up to ${POINTS_MAX.toLocaleString('en-US')} points. Narrow the range with from and to, or choose a longer step with by.`,
  );
}

export function checkErrorBytes(bytes: number, { errorBytesMax }: Limits = LIMITS): void {
  if (bytes <= errorBytesMax) return;
  throw new QueryError(
    `The error lines come to more than ${errorBytesMax / MIB} MiB. Narrow the range with from and to, or choose a status.`,
  );
}
