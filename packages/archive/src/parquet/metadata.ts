/** What Logfold keeps in a file's key-value metadata. */
import type { Span } from '../types.ts';

export const VERSION = 1;
export const KEYS = { version: 'logfold.version', first: 'logfold.first', last: 'logfold.last' };

export function metadataOf({ first, last }: Span): [key: string, value: string][] {
  return [
    [KEYS.version, String(VERSION)],
    [KEYS.first, String(first)],
    [KEYS.last, String(last)],
  ];
}
