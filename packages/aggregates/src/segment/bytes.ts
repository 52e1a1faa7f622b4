export function damaged(fault: string): Error {
  return new Error(`A stored segment is damaged: ${fault}.`);
}

export class ByteWriter {
  length = 0;
  #buffer: Uint8Array;

  constructor(expectedLength = 64) {
    this.#buffer = new Uint8Array(expectedLength);
  }

  /** Appends `length` bytes for the caller to fill before anything else is written. */
  reserve(length: number): Uint8Array {
    const start = this.#extend(length);
    return this.#buffer.subarray(start, this.length);
  }

  bytes(bytes: Uint8Array): void {
    const start = this.#extend(bytes.length);
    this.#buffer.set(bytes, start);
  }

  /** A whole number, 7 bits to a byte, the lowest first. */
  varint(value: number): void {
    let rest = value;
    do {
      const at = this.#extend(1);
      this.#buffer[at] = rest < 128 ? rest : 128 + (rest % 128);
      rest = Math.floor(rest / 128);
    } while (rest > 0);
  }

  written(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }

  #extend(length: number): number {
    const start = this.length;
    if (start + length > this.#buffer.length) {
      const larger = new Uint8Array(2 * (start + length));
      larger.set(this.written());
      this.#buffer = larger;
    }
    this.length += length;
    return start;
  }
}

export class ByteReader {
  offset = 0;
  readonly #source: Uint8Array;

  constructor(source: Uint8Array) {
    this.#source = source;
  }

  get remaining(): number {
    return this.#source.length - this.offset;
  }

  /** A view, not a copy. */
  bytes(length: number): Uint8Array {
    const start = this.#skip(length);
    return new Uint8Array(this.#source.buffer, this.#source.byteOffset + start, length);
  }

  varint(): number {
    let value = 0;
    for (let unit = 1; ; unit *= 128) {
      const byte = this.#source[this.#skip(1)];
      value += (byte & 127) * unit;
      if (byte < 128) return value;
    }
  }

  #skip(length: number): number {
    if (length > this.remaining) throw damaged('it ends too soon');
    this.offset += length;
    return this.offset - length;
  }
}

/** Unlike `Buffer.concat`, never shares its memory, so the result can be moved to another thread. */
export function concat(pieces: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}
