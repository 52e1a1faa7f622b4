export { DIMENSIONS, PERCENTILE_DIMENSIONS } from './dimensions.ts';
export { nearestRank, roundPercentile, TICKS_PER_MS } from './durations.ts';
export { parseFilter } from './parse-filter.ts';
export { STEPS, type TimeSteps, timeSteps } from './time/steps.ts';
export * from './types.ts';
