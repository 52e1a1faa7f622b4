import { splitTarget } from '../values/url.ts';

const METHOD = /^([A-Za-z][A-Za-z_-]{0,31}) +/;
const PROTOCOL = /(?:^| )(?:HTTP|RTSP|SIP)\/\d(?:\.\d)?$/i;
const TARGET = /^(?:[/*]|https?:\/\/)/i;

interface RequestLine {
  method?: string;
  path?: string;
  query?: string;
}

/** `GET /a?b HTTP/1.1`. Noise, such as a TLS handshake sent to a plain port, gives nothing. */
export function readRequestLine(request: string): RequestLine {
  const method = METHOD.exec(request);
  if (!method) return {};
  const rest = withoutEndSpaces(request.slice(method[0].length));
  const protocol = PROTOCOL.exec(rest);
  if (!protocol && !TARGET.test(rest)) return {};
  const { path, query } = splitTarget(protocol ? withoutEndSpaces(rest.slice(0, protocol.index)) : rest);
  return { method: method[1], path, query };
}

function withoutEndSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

/** Apache writes a quote as `\"`, nginx as `\x22`. Other escapes stay as they were logged. */
export function unescapeQuotes(field: string): string {
  if (!field.includes('\\')) return field;
  return field.replace(/\\(?:\\|"|x22)/g, (sequence) => (sequence === '\\\\' ? sequence : '"'));
}

export function isEscaped(text: string, at: number): boolean {
  let backslashes = 0;
  while (text[at - backslashes - 1] === '\\') backslashes++;
  return backslashes % 2 === 1;
}
