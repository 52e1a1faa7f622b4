import type { TextColumn } from '@logfold/formats';

const ESCAPE = /\\(?:ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|(ud[89a-f][0-9a-f]{2})|.)/gi;

/**
 * Text that was cut in the middle of an emoji leaves an escape such as `\ud83d` without its other half, and
 * DuckDB refuses a whole document for one. Each becomes `\ufffd`, which is as long.
 */
export function mendSurrogates(documents: TextColumn): TextColumn {
  const { size, offsets, bytes } = documents.values;
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, size === 0 ? 0 : offsets[size]);
  if (!whole.includes('\\ud') && !whole.includes('\\uD')) return documents;
  const mended = whole.toString('latin1').replace(ESCAPE, (found, half) => (half ? '\\ufffd' : found));
  return { ids: documents.ids, values: { size, offsets, bytes: Buffer.from(mended, 'latin1') } };
}
