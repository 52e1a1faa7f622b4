import { runOf } from '../ledger/family.ts';
import type { Pipeline } from '../types.ts';
import { type Marker, readMarkers } from '../work/board.ts';
import { HINT_PREFIX } from '../work/hints.ts';

const MINUTE_MS = 60_000;
const PATIENCE_MS = { min: 5 * MINUTE_MS, max: 60 * MINUTE_MS, onRequest: 10_000 };
const STALLED_MAX = 1000;

/** What the sweep needs to know of the board. It does not grow with a backlog of blobs. */
export interface Survey {
  startedAt: number;
  /** Work whose worker died, or whose message seems lost. */
  stalled: Marker[];
  /** The ingest runs that have chunks in flight. */
  busyRuns: Set<string>;
  /** The keys of the owed `compact` tasks. */
  compactions: Set<string>;
  isSweeping: boolean;
}

export async function surveyBoard(p: Pipeline, onRequest: boolean): Promise<Survey> {
  const survey: Survey = {
    startedAt: p.now(),
    stalled: [],
    busyRuns: new Set(),
    compactions: new Set(),
    isSweeping: false,
  };
  for await (const marker of readMarkers(p, { to: HINT_PREFIX })) {
    const { task } = marker;
    // The later stages stay: a backlog of blobs that merely wait their turn must not crowd them out.
    if (isStalled(marker, p.now(), onRequest) && survey.stalled.push(marker) > STALLED_MAX)
      survey.stalled.shift();
    if ('chunk' in task) survey.busyRuns.add(runOf(task.chunk));
    if (task.type === 'publish') survey.busyRuns.add(task.run);
    if (task.type === 'compact') survey.compactions.add(marker.key);
    survey.isSweeping ||= task.type === 'sweep' && !marker.error;
  }
  return survey;
}

function isStalled({ heldUntil, markedAt, sentAt }: Marker, now: number, onRequest: boolean): boolean {
  if (heldUntil) return heldUntil < now;
  // The wait doubles each time, so that a long queue does not fill up with repeats.
  const patience = Math.min(Math.max(sentAt - markedAt, PATIENCE_MS.min), PATIENCE_MS.max);
  return now - sentAt > (onRequest ? PATIENCE_MS.onRequest : patience);
}
