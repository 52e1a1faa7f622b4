/** An estimate from list prices in US dollars; docs/performance.md gives the reasoning. */
import type { Usage } from './stack.ts';

const INSTANCE_GB = 2;
const PER_GB_SECOND = 0.000026;
const PER_EXECUTION = 0.4e-6;
const PER_10000_CALLS = { table: 0.00036, queue: 0.004, blobWrite: 0.059, blobRead: 0.0047, blobDelete: 0 };
const PER_GB_MONTH = { table: 0.045, blob: 0.0192 };
/** The host receives and deletes each message that a worker sends. */
const CALLS_PER_MESSAGE = 3;

/**
 * The least and the most, as Azure bills the time for which an instance is busy, and at least a second at a time.
 * At best executions overlap, and only their CPU time is billed. At worst each costs a second on top of it.
 */
export function processingCost({ calls, cpuSeconds }: Usage, blobs: number) {
  const executions = calls.queue + blobs;
  const billed = { ...calls, queue: calls.queue * CALLS_PER_MESSAGE };
  const fees = Object.entries(billed).reduce(
    (sum, [meter, count]) => sum + (count * PER_10000_CALLS[meter]) / 10_000,
    executions * PER_EXECUTION,
  );
  return [cpuSeconds, cpuSeconds + executions].map((seconds) => fees + seconds * INSTANCE_GB * PER_GB_SECOND);
}

export function monthlyCost({ tables, reports, archive }: Record<string, number>) {
  return (tables * PER_GB_MONTH.table + (reports + archive) * PER_GB_MONTH.blob) / 1e9;
}

export const inCents = (dollars: number) => `${(dollars * 100).toPrecision(2)} ¢`;
