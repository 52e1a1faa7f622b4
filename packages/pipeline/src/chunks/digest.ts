import { foldRecords } from '@logfold/aggregates';
import { parseChunk } from '@logfold/formats';
import type { Digest, StagedChunk } from '../types.ts';

/** Parses a chunk and folds it into one partial aggregate for each day. This is the hot path; it does no I/O. */
export function digestChunk({ bytes, start, state, settings }: StagedChunk): Digest {
  const { records, counts, rejects } = parseChunk(bytes, state, settings);
  return { counts, rejects, partials: foldRecords(records, start) };
}
