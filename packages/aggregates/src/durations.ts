/** Durations are kept as whole 100 ns ticks, so that a sum does not depend on the order of its terms. */
export const TICKS_PER_MS = 10_000;

/** Buckets number from 0, for a duration of 0, to less than this. */
export const BUCKET_COUNT = 4096;

/** A bucket is the sign, exponent and first 6 mantissa bits of a double: 18 bits of its upper 32. */
const DROPPED_BITS = 14;
/** 2^-14 ms is just under one tick. */
const BUCKET_ZERO = (1023 - 14) << 6;
const double = new DataView(new ArrayBuffer(8));

export function toTicks(ms: number): number {
  return Math.min(Math.round(ms * TICKS_PER_MS), Number.MAX_SAFE_INTEGER);
}

/** Rounds the milliseconds to 7 significant bits: by under 0.8%, and whole numbers up to 128 not at all. */
export function bucketOf(ticks: number): number {
  if (ticks === 0) return 0;
  double.setFloat64(0, ticks / TICKS_PER_MS);
  return ((double.getUint32(0) + (1 << (DROPPED_BITS - 1))) >>> DROPPED_BITS) - BUCKET_ZERO;
}

function bucketMs(bucket: number): number {
  if (bucket === 0) return 0;
  double.setUint32(0, (bucket + BUCKET_ZERO) << DROPPED_BITS);
  double.setUint32(4, 0);
  return double.getFloat64(0);
}

/** The 1-based position of a percentile among `count` sorted durations. */
export function nearestRank(percent: number, count: number): number {
  return Math.ceil((percent * count) / 100);
}

/** Rounding must not put a percentile outside the durations that it was taken from. */
export function presentBucket(bucket: number, minMs: number, maxMs: number): number {
  return Math.min(Math.max(bucketMs(bucket), minMs), maxMs);
}

/** What reports show for a true percentile, given the least and greatest duration of the same records. */
export function roundPercentile(ms: number, minMs: number, maxMs: number): number {
  return presentBucket(bucketOf(toTicks(ms)), minMs, maxMs);
}
