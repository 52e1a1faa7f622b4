import { hostOf } from './address.ts';

const ORIGIN = /^(?:[a-z][a-z0-9+.-]{0,31}:)?\/\/([^/?#\s]*)/i;
/** Some clients send a referrer without its scheme. */
const BARE_HOST = /^([a-z0-9][a-z0-9.-]{0,250}\.[a-z]{2,24})(?:[/:?]|$)/i;

export interface Target {
  host?: string;
  path?: string;
  query?: string;
}

/** Splits off the query, and leaves the rest as it was logged. */
export function splitTarget(target: string): Target {
  const mark = target.indexOf('?');
  return mark < 0 ? { path: target } : { path: target.slice(0, mark), query: target.slice(mark + 1) };
}

/** A full URL or a bare path. Nothing is decoded or resolved, as `new URL` would. */
export function splitUrl(url: string): Target {
  const origin = url.startsWith('/') ? null : ORIGIN.exec(url);
  if (!origin) return splitTarget(url);
  const fragment = url.indexOf('#');
  const { path, query } = splitTarget(url.slice(origin[0].length, fragment < 0 ? undefined : fragment));
  return { host: withoutUser(origin[1]), path: path || '/', query };
}

export function referrerHost(url: string): string | undefined {
  const authority = (ORIGIN.exec(url) ?? BARE_HOST.exec(url))?.[1];
  return authority === undefined ? undefined : hostOf(withoutUser(authority));
}

function withoutUser(authority: string): string {
  return authority.slice(authority.indexOf('@') + 1);
}
