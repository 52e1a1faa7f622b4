export type Pieces = AsyncIterable<Uint8Array>;

/** Bytes that can be read again and again, from any offset. Readers never change a piece. */
export type Stream = (from: number) => Pieces;

/** A stream over bytes that can only be produced from their start. */
export function replayed(produce: () => Pieces): Stream {
  return async function* (from) {
    let skip = from;
    for await (const piece of produce()) {
      if (skip < piece.length) yield piece.subarray(skip);
      skip = Math.max(0, skip - piece.length);
    }
  };
}

/** The first `length` bytes, or all if there are fewer. */
export async function peek(pieces: Pieces, length: number): Promise<Buffer> {
  const head: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    head.push(piece);
    size += piece.length;
    if (size >= length) break;
  }
  return Buffer.concat(head, Math.min(size, length));
}
