import zlib from 'node:zlib';
import { UnreadableLogError } from '../types.ts';
import { damaged, ENGINE_OPTIONS, inflate, truncated } from './inflate.ts';
import type { Pieces } from './stream.ts';

const FRAME_MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a5;
const RLE_BLOCK = 1;
const BLOCK_BYTES_MAX = 128 * 1024;
/** What the zstd command accepts without being told to use more memory. */
const WINDOW_BYTES_MAX = 128 * 1024 * 1024;

/**
 * Every frame of a zstd file. The frames are walked here (RFC 8878) because Node's decoder misses a truncation
 * and stops after one frame, and fzstd, which stands in before Node 22.15, allocates any window it is asked for.
 */
export async function* unzstd(compressed: Pieces): Pieces {
  const input = new Input(compressed);
  while (await input.hasMore()) {
    const magic = await input.take(4);
    if (magic.readUInt32LE() >>> 4 === SKIPPABLE_MAGIC) {
      for (let left = (await input.take(4)).readUInt32LE(); left > 0; left -= BLOCK_BYTES_MAX) {
        await input.take(Math.min(left, BLOCK_BYTES_MAX));
      }
    } else if (magic.readUInt32LE() !== FRAME_MAGIC) {
      throw damaged('zstd', 'other data follows a frame');
    } else if (typeof zlib.createZstdDecompress === 'function') {
      yield* inflate(frameParts(magic, input), zlib.createZstdDecompress(ENGINE_OPTIONS), 'zstd');
    } else {
      yield* decodeInJavaScript(frameParts(magic, input));
    }
  }
}

/** The header, then one block at a time; the checksum comes with the last. */
async function* frameParts(magic: Buffer, input: Input): Pieces {
  const descriptor = await input.take(1);
  const flags = descriptor[0];
  const singleSegment = (flags >> 5) & 1;
  const sizeBytes = [singleSegment, 2, 4, 8][flags >> 6];
  const header = await input.take(1 - singleSegment + [0, 1, 2, 4][flags & 3] + sizeBytes);
  const window = singleSegment
    ? header.subarray(-sizeBytes).reduceRight((size, byte) => size * 256 + byte, 0)
    : 2 ** (10 + (header[0] >> 3)) * (1 + (header[0] & 7) / 8);
  if (window > WINDOW_BYTES_MAX) {
    throw new UnreadableLogError('The zstd file needs a window of over 128 MiB. Compress it without --long.');
  }
  yield Buffer.concat([magic, descriptor, header]);
  for (let last = false; !last; ) {
    const blockHeader = await input.take(3);
    const bits = blockHeader.readUIntLE(0, 3);
    last = (bits & 1) === 1;
    if (bits >> 3 > BLOCK_BYTES_MAX) throw damaged('zstd', 'a block is too large');
    const length = ((bits >> 1) & 3) === RLE_BLOCK ? 1 : bits >> 3;
    yield Buffer.concat([blockHeader, await input.take(length + (last ? flags & 4 : 0))]);
  }
}

async function* decodeInJavaScript(parts: Pieces): Pieces {
  const { Decompress } = await import('fzstd');
  const output: Uint8Array[] = [];
  const decoder = new Decompress((piece) => output.push(piece));
  const decode = (part: Uint8Array, final: boolean): Uint8Array[] => {
    try {
      decoder.push(part, final);
    } catch (error) {
      throw damaged('zstd', error);
    }
    return output.splice(0);
  };
  for await (const part of parts) yield* decode(part, false);
  yield* decode(new Uint8Array(0), true);
}

class Input {
  private readonly pieces: AsyncIterator<Uint8Array>;
  private rest: Uint8Array = new Uint8Array(0);

  constructor(pieces: Pieces) {
    this.pieces = pieces[Symbol.asyncIterator]();
  }

  async hasMore(): Promise<boolean> {
    while (this.rest.length === 0) {
      const next = await this.pieces.next();
      if (next.done) return false;
      this.rest = next.value;
    }
    return true;
  }

  async take(length: number): Promise<Buffer> {
    const taken = Buffer.allocUnsafe(length);
    for (let size = 0; size < length; ) {
      if (!(await this.hasMore())) throw truncated('zstd');
      const part = this.rest.subarray(0, length - size);
      taken.set(part, size);
      size += part.length;
      this.rest = this.rest.subarray(part.length);
    }
    return taken;
  }
}
