import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal.ts';

const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/i;

/**
 * Any web page can make its visitor's browser send requests to this machine: under the page's own
 * host name (DNS rebinding), by script, or by a form. Each of those shows in a header.
 */
export function checkSameSite({ method, headers }: IncomingMessage): void {
  const host = LOOPBACK_HOST.exec(headers.host ?? '');
  if (!host)
    throw new Refusal(
      403,
      'The Host header must be 127.0.0.1 or localhost: this server is for this machine only.',
    );

  if (headers.origin !== undefined) {
    const origin =
      headers.origin.startsWith('http://') && LOOPBACK_HOST.exec(headers.origin.slice('http://'.length));
    if (!origin || origin[1] !== host[1])
      throw new Refusal(403, `The Origin header must be http://${headers.host}, or absent.`);
  }

  const isFromOtherSite = ['cross-site', 'same-site'].includes(headers['sec-fetch-site'] ?? '');
  if (isFromOtherSite && method !== 'GET' && method !== 'HEAD') {
    throw new Refusal(403, `A page of another site may not send ${method} requests here.`);
  }
}

export function checkKey(request: IncomingMessage, url: URL, functionName: string, key: string): void {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  const given = request.headers['x-functions-key'] ?? url.searchParams.get('code');
  if (given !== null && timingSafeEqual(digest(String(given)), digest(key))) return;
  const fault = given === null ? 'No key was given' : 'The key is wrong';
  throw new Refusal(
    401,
    `${fault}. Send the ${functionName} key in the x-functions-key header, or as ?code=.`,
  );
}
