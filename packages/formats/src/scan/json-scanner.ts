import type { Reading, ScanTarget } from '../formats/format.ts';
import type { JsonObject } from '../formats/json/json-values.ts';
import { tidyLine } from '../lines.ts';
import { decode } from '../values/decode.ts';
import { MEANING_CELLS, UNRESOLVED } from './kernel.ts';
import {
  FIRST_VALUE,
  KEY_STARTS_AT,
  LINE_END,
  PLACEHOLDER,
  ROW_CELLS,
  ROWS_AT,
  SHAPE,
  WINDOW_AT,
} from './memory-map.ts';
import { Scanner } from './scanner.ts';
import { currentLine, standInOf } from './stand-in.ts';

/** A stand-in costs as much as parsing this many lines, so rarer shapes get none. */
const SIGHTINGS_MIN = 8;
const STAND_IN_BYTES_MAX = 256 * 1024;
const NO_STAND_IN = -1;

/** The general parser, in its two steps. */
interface JsonReader {
  parse(line: string): JsonObject | string;
  read(record: JsonObject): Reading;
}

/**
 * Reads JSON lines without parsing each. Lines from one writer have few shapes, so each shape is parsed once, into
 * a stand-in record whose getters decode a value of the current line if and when a format asks for it.
 */
export class JsonScanner extends Scanner {
  private readonly reader: JsonReader;
  private readonly standIns: JsonObject[] = [];
  private standInBytes = 0;
  private decodedStart = -1;

  constructor(target: ScanTarget, reader: JsonReader) {
    super(target);
    this.reader = reader;
  }

  protected addRows(start: number, rows: number): number {
    const { builder, chunk, windowStart } = this;
    const { cells } = this.kernel;
    if (this.decodedStart !== windowStart) {
      currentLine.window = chunk.toString('latin1', windowStart, this.windowEnd);
      this.decodedStart = windowStart;
    }
    let at = start;
    for (let base = ROWS_AT / 4; base < ROWS_AT / 4 + rows * ROW_CELLS; base += ROW_CELLS) {
      const end = cells[base + LINE_END] - WINDOW_AT + windowStart;
      currentLine.firstValue = cells[base + FIRST_VALUE];
      const record = this.standInFor(cells[base + SHAPE]) ?? this.reader.parse(tidyLine(chunk, at, end));
      const entry = typeof record === 'string' ? record : this.reader.read(record);
      if (typeof entry === 'string') break;
      if (builder.details) entry.document = tidyLine(chunk, at, end);
      builder.add(entry, at);
      at = end;
    }
    return at;
  }

  /** A shape's meaning is its number of sightings, and then the index of its stand-in. */
  private standInFor(shape: number): JsonObject | undefined {
    const { meanings } = this.kernel;
    const at = shape * MEANING_CELLS;
    if (meanings[at] < SIGHTINGS_MIN) {
      meanings[at] = meanings[at] === UNRESOLVED ? 1 : meanings[at] + 1;
      meanings[at + 1] = meanings[at] === SIGHTINGS_MIN ? this.addStandIn(shape) : NO_STAND_IN;
    }
    return meanings[at + 1] === NO_STAND_IN ? undefined : this.standIns[meanings[at + 1]];
  }

  private addStandIn(shape: number): number {
    const { bytes, cells } = this.kernel;
    const text = decode(bytes, cells[KEY_STARTS_AT / 4 + shape], cells[KEY_STARTS_AT / 4 + shape + 1]);
    this.standInBytes += text.length;
    if (this.standInBytes > STAND_IN_BYTES_MAX) return NO_STAND_IN;
    let count = 0;
    const numbered = this.reader.parse(
      text.replaceAll(String.fromCharCode(PLACEHOLDER), () => ` ${count++} `),
    );
    return typeof numbered === 'string' ? NO_STAND_IN : this.standIns.push(standInOf(numbered)) - 1;
  }
}
