import type { Layout } from './layout.ts';

/** A quoted value, in which a quote is doubled, or a word. */
const VALUE = /"[^"]*(?:""[^"]*)*"(?= |$)|[^ ]+/g;

/**
 * The values of a line as they were written, split in the way that gives `count` of them if there is one.
 * IIS does not quote, so there a quote is an ordinary character; Advanced Logging and others do.
 */
export function splitValues(line: string, count: number): string[] {
  if (line.includes('\t')) {
    const values = line.split('\t');
    if (values.length === count || !line.includes(' ') || values.length > count / 2) return values;
  }
  if (line.includes('"')) {
    const values = line.match(VALUE) ?? [];
    if (values.length === count) return values;
  }
  const values = line.split(' ');
  return values.length === count ? values : values.filter(Boolean);
}

export function unquote(value: string): string {
  const isQuoted = value.length > 1 && value.startsWith('"') && value.endsWith('"');
  return isQuoted ? value.slice(1, -1).replaceAll('""', '"') : value;
}

/** Where the count is wrong the cookie may be anywhere near its column, so every `name=value` there goes. */
export function blankCookieColumns(line: string, { count, cookies }: Layout): string {
  if (cookies.length === 0) return line;
  const values = splitValues(line, count);
  const earliest = cookies[0] - Math.max(0, count - values.length);
  let blanked = '';
  let copied = 0;
  let goesOn = false;
  for (const [position, value] of values.entries()) {
    const isInPlace =
      values.length === count ? cookies.includes(position) : position >= earliest && value.includes('=');
    const isCookie: boolean = isInPlace || (goesOn && value.includes('='));
    goesOn = isCookie && value.endsWith(';');
    const start = line.indexOf(value, copied);
    blanked += line.slice(copied, start) + (isCookie ? '-' : value);
    copied = start + value.length;
  }
  return blanked + line.slice(copied);
}
