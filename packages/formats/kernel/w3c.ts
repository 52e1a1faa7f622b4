import { QUESTION_MARK, QUOTE, SPACE } from '../src/ascii';
import { CLOCK, COLUMNS_AT, DATE, LINE_END, PATH, ROW_CELLS, ROWS_AT } from '../src/scan/memory-map';
import { setKey } from './keys';
import {
  byteAt,
  clearRow,
  findWordEnd,
  isDash,
  nextLine,
  readClock,
  readDigits,
  setCell,
  startsUsually,
  UNUSUAL,
} from './text';

const CLOCK_BYTES = 8;

/** Writes a row for each line from `start` on that is as IIS writes them, and gives their number. */
export function scanW3c(start: i32, rowsMax: i32, columns: i32): i32 {
  let rows = 0;
  for (let at = start; rows < rowsMax && startsUsually(at); rows++) {
    const row = ROWS_AT + rows * ROW_CELLS * 4;
    clearRow(row);
    at = scanLine(row, at, columns);
    if (at === UNUSUAL) break;
    setCell(row, LINE_END, at);
  }
  return rows;
}

/** Unquoted values with one space between them. */
function scanLine(row: i32, start: i32, columns: i32): i32 {
  let end = start - 1;
  for (let column = 0; column < columns; column++) {
    if (column > 0 && byteAt(end) !== SPACE) return UNUSUAL;
    const first = end + 1;
    const cell = byteAt(COLUMNS_AT + column);
    end = findWordEnd(first, cell === PATH ? QUESTION_MARK : SPACE);
    if (end === first || byteAt(first) === QUOTE) return UNUSUAL;
    if (cell === 0 || (cell !== CLOCK && isDash(first, end))) continue;
    if (cell >= DATE) {
      setKey(row, cell, first, end);
      continue;
    }
    const value =
      cell !== CLOCK ? readDigits(first, end) : end - first === CLOCK_BYTES ? readClock(first) : UNUSUAL;
    if (value === UNUSUAL) return UNUSUAL;
    setCell(row, cell, value);
  }
  return nextLine(end);
}
