import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Fingerprint, FingerprintWriter, NO_TEXT } from './fingerprint.ts';
import { Matcher } from './matcher.ts';

const text = fc
  .array(fc.stringMatching(/^[ab]{0,40}$/), { minLength: 1, maxLength: 300, size: 'max' })
  .map((lines) => `x${lines.join('\n')}`);

function inPieces(content: string, size: number, add: (bytes: Uint8Array) => void) {
  for (let at = 0; at < content.length; at += size) add(Buffer.from(content.slice(at, at + size)));
}

/** As ingest makes it: in two steps, the second starting again at the line that the first ended in. */
function fingerprintOf(content: string, cut: number, size: number) {
  const extend = (known: Fingerprint, from: number, to: number) => {
    const writer = new FingerprintWriter(known, from);
    inPieces(content.slice(from, to), size, (bytes) => writer.add(bytes));
    return writer.finish();
  };
  return extend(extend(NO_TEXT, 0, cut), content.slice(0, cut).lastIndexOf('\n') + 1, content.length);
}

test('a verdict is the true one, unless it says that a stretch is unproven', () => {
  const ending = fc.stringMatching(/^[ab\n]{0,30}$/);
  const property = fc.property(
    text,
    fc.nat(),
    fc.nat(),
    ending,
    fc.integer({ min: 1, max: 999 }),
    (known, grownAt, dropped, end, size) => {
      const other = known.slice(0, known.length - (dropped % 3 ? dropped % known.length : 0)) + end;
      const matcher = new Matcher(fingerprintOf(known, grownAt % known.length, size));
      inPieces(other, size, (bytes) => matcher.add(bytes));
      const match = matcher.finish();
      if (match.relation === 'shorter' && match.unproven) {
        const { start, bytes } = match.unproven;
        expect(known.slice(0, start) + Buffer.from(bytes)).toBe(other);
      } else {
        const unequal = other.startsWith(known) ? 'longer' : known.startsWith(other) ? 'shorter' : 'differs';
        expect(match.relation).toBe(other === known ? 'same' : unequal);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
