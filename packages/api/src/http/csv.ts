/** Without it, Excel reads UTF-8 as the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';
/** Spreadsheets skip leading blanks, and some take the full-width signs too. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;
/** Semicolons and tabs separate cells in some locales. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

/** RFC 4180. Null is an empty cell, a nested value is JSON, and a formula becomes text. */
export function toCsv(columns: string[], rows: unknown[][]): string {
  // A lone empty cell is quoted, since readers drop a blank line.
  const lines = [columns, ...rows].map((cells) => `${cells.map(toCell).join(',') || '""'}\r\n`);
  return BYTE_ORDER_MARK + lines.join('');
}

function toCell(value: unknown): string {
  if (value === null || value === undefined) return '';
  const text = typeof value === 'string' ? defuse(value) : JSON.stringify(value);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function defuse(text: string): string {
  return FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}
