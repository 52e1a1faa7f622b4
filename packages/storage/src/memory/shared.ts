import { ConflictError } from '../errors.ts';
import type { Condition } from '../types.ts';

export interface MemoryContext {
  now(): number;
  pageSize: number;
  /** Never the same twice. */
  newToken(): string;
}

export function checkCondition(subject: string, etag: string | undefined, condition?: Condition): void {
  if (!condition) return;
  if ('ifMatch' in condition ? etag !== condition.ifMatch : etag !== undefined) {
    throw new ConflictError(`The condition on ${subject} does not hold.`);
  }
}
