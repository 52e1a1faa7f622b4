/** A hold keeps workers from doing one task side by side. It saves effort; no result depends on it. */
import { messageOf } from '../errors.ts';
import type { Pipeline } from '../types.ts';
import { type Marker, readMarker, removeMarker, updateMarker, wake } from './board.ts';
import type { Task } from './task.ts';

export const HOLD_MS = 45_000;
/** A task that could go on for long hands back the rest after this time. */
export const TURN_MS = 20_000;

/** Resolves to what is left to do, if anything. `resumed` says that an earlier try may have left things behind. */
export type Run = (task: Task, resumed: boolean) => Promise<Task | undefined>;

/** Does the task with this key, unless it is done already or another worker has it. */
export async function perform(p: Pipeline, key: string, holder: string, run: Run): Promise<void> {
  const claim = await takeHold(p, key, holder);
  if (!claim) return;
  let rest: Task | undefined;
  try {
    rest = await whileHolding(p, key, () => run(claim.marker.task, claim.resumed));
  } catch (error) {
    // Storage may be what failed; the error to report is the first one.
    await amend(p, key, () => ({ heldUntil: 0, error: messageOf(error) })).catch(() => {});
    throw error;
  }
  await finish(p, claim.marker, rest);
}

async function takeHold(
  p: Pipeline,
  key: string,
  holder: string,
): Promise<{ marker: Marker; resumed: boolean } | undefined> {
  for (;;) {
    const found = await readMarker(p, key);
    if (!found || (found.holder !== holder && (found.heldUntil ?? 0) > p.now())) return undefined;
    const marker = await updateMarker(p, found, {
      holder,
      heldUntil: p.now() + HOLD_MS,
      triedStamp: found.stamp,
    });
    if (marker) return { marker, resumed: found.holder !== undefined };
  }
}

/** Renews the hold on a marker for as long as `work` runs. */
export async function whileHolding<Result>(
  p: Pipeline,
  key: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const renew = (): Promise<void> =>
    amend(p, key, (marker) => (marker.heldUntil ? { heldUntil: p.now() + HOLD_MS } : undefined)).catch(
      (error) => p.log.warn(`Could not renew the hold on ${key}: ${messageOf(error)}`),
    );
  const timer = setInterval(renew, HOLD_MS / 3).unref();
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}

async function amend(
  p: Pipeline,
  key: string,
  changesFor: (marker: Marker) => Partial<Marker> | undefined,
): Promise<void> {
  for (;;) {
    const marker = await readMarker(p, key);
    const changes = marker && changesFor(marker);
    if (!changes || (await updateMarker(p, marker, changes))) return;
  }
}

/** Takes the marker off the board, or passes it on if work is left or was asked for in the meantime. */
export async function finish(p: Pipeline, done: Marker, rest?: Task): Promise<void> {
  for (let marker: Marker | undefined = done; marker; marker = await readMarker(p, done.key)) {
    const askedAgain = marker.stamp !== done.stamp;
    if (!askedAgain && !rest) {
      if (await removeMarker(p, marker)) return;
      continue;
    }
    const task = askedAgain || !rest ? marker.task : rest;
    if (await updateMarker(p, marker, { task, stamp: p.newId(), heldUntil: 0, error: '', sentAt: p.now() })) {
      return wake(p, [task]);
    }
  }
}
