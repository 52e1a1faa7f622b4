/** What one query may hold in memory. */
export interface Limits {
  /** Distinct keys, and their bytes. Past either, the answer is no longer exact. */
  keysMax: number;
  keyBytesMax: number;
  /** Histogram cells for percentiles. Fewer cells mean more passes, and the same answer. */
  cellsMax: number;
  pointsMax: number;
  errorBytesMax: number;
}

const MIB = 2 ** 20;

export const LIMITS: Limits = {
  keysMax: 1_000_000,
  keyBytesMax: 120 * MIB,
  cellsMax: 4_000_000,
  pointsMax: 50_000,
  errorBytesMax: 100 * MIB,
};
