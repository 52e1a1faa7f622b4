import { TEXT_FIELDS } from '@logfold/formats';
import type { Dimension } from './types.ts';

export const DIMENSIONS: readonly [Dimension, ...Dimension[]] = ['status', ...TEXT_FIELDS];

/** The dimensions whose top rows have percentiles. All have a mean and a maximum. */
export const PERCENTILE_DIMENSIONS: readonly Dimension[] = ['path', 'name', 'status', 'country', 'city'];
