import { numberAt } from '../table/column.ts';
import { packBlock, unpackBlock } from './block.ts';
import { ByteReader, ByteWriter, concat } from './bytes.ts';
import { readColumn, writeColumn } from './column-codec.ts';

export interface ErrorLine {
  time: number;
  traits: number;
  /** Where the line starts in its log. */
  offset: number;
  text: Uint8Array;
}

/** A block is closed once it holds this much text, so that reading needs little memory. */
const BLOCK_TEXT_BYTES = 1 << 20;

/** Blocks stand alone, so the sections of two segments are merged by joining them. */
export function encodeErrorLines(lines: Iterable<ErrorLine>): Uint8Array {
  const blocks: Uint8Array[] = [];
  let block = new Block();
  for (const line of lines) {
    block.add(line);
    if (block.text.length >= BLOCK_TEXT_BYTES) {
      blocks.push(block.pack());
      block = new Block();
    }
  }
  if (block.text.length > 0) blocks.push(block.pack());
  return concat(blocks);
}

/** Gives a block's lines at a time. Their texts are views of the whole block. */
export function* decodeErrorLines(section: Uint8Array): Generator<ErrorLine[]> {
  for (const blocks = new ByteReader(section); blocks.remaining > 0; ) {
    const reader = new ByteReader(unpackBlock(blocks));
    const length = reader.varint();
    const [times, traits, offsets, lengths] = Array.from({ length: 4 }, () => readColumn(reader, length));
    yield Array.from({ length }, (_, row) => ({
      time: numberAt(times, row),
      traits: numberAt(traits, row),
      offset: numberAt(offsets, row),
      text: reader.bytes(numberAt(lengths, row)),
    }));
  }
}

class Block {
  readonly text = new ByteWriter();
  readonly #times: number[] = [];
  readonly #traits: number[] = [];
  readonly #offsets: number[] = [];
  readonly #lengths: number[] = [];

  add({ time, traits, offset, text }: ErrorLine): void {
    this.#times.push(time);
    this.#traits.push(traits);
    this.#offsets.push(offset);
    this.#lengths.push(text.length);
    this.text.bytes(text);
  }

  pack(): Uint8Array {
    const writer = new ByteWriter();
    writer.varint(this.#times.length);
    for (const column of [this.#times, this.#traits, this.#offsets, this.#lengths])
      writeColumn(writer, column);
    writer.bytes(this.text.written());
    return packBlock(writer.written());
  }
}
