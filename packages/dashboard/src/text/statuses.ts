import type { Tone } from '../ui/tone.ts';

export const STATUS_NAMES: Record<string, string | undefined> = {
  101: 'Switching Protocols',
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  204: 'No Content',
  206: 'Partial Content',
  301: 'Moved Permanently',
  302: 'Found',
  303: 'See Other',
  304: 'Not Modified',
  307: 'Temporary Redirect',
  308: 'Permanent Redirect',
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  413: 'Content Too Large',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  499: 'Client Closed Request',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

export function toneOfStatus(status: number): Tone {
  if (status >= 500) return 'bad';
  if (status >= 400) return 'warn';
  return status >= 200 && status < 300 ? 'good' : 'plain';
}

/** Whether the API's `status` filter lets a code through. */
export function admitsStatus(filter: string | undefined, code: string): boolean {
  const items = filter?.split(',').map((item) => item.trim().toLowerCase()) ?? [];
  const names = [code, `${code[0]}xx`];
  if (names.some((name) => items.includes(`!${name}`))) return false;
  return items.every((item) => item.startsWith('!')) || names.some((name) => items.includes(name));
}
