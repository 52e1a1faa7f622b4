import { randomBytes, randomUUID } from 'node:crypto';

/** Valid as the name of a container, a table or a queue. */
export const freshName = () => `t${randomUUID().replaceAll('-', '')}`;
export const bytesOf = (text: string) => new TextEncoder().encode(text);
export const noise = (length: number) => new Uint8Array(randomBytes(length));
/** Vitest compares large arrays an element at a time, which takes seconds. */
export const isSame = (left: Uint8Array | undefined, right: Uint8Array) =>
  left !== undefined && Buffer.compare(left, right) === 0;
