import { isIP } from 'node:net';
import { addressOf } from '../../values/address.ts';
import { collectorPrefixLength } from '../wrappers.ts';

export interface Head {
  host?: string;
  client: string;
  user?: string;
}

const HEAD_CHARACTERS_MAX = 8192;
/** A quoted list, or words that commas join into a list, or one word. */
const ITEM = /"[^"]*"|[^ ,]+(?: ?, ?[^ ,]+)*|,/g;
/** The remains of another record or of a JSON wrapper, a colour code, or a control character. */
const DEBRIS = /^\{|^\[[\d;]+m|\[\d\d?\/[a-z]{3}\/|\p{Cc}/iu;

/**
 * Reads what stands before the time: `[virtual host] client ident user`. The client may be a list, with the
 * nearest proxy after it, and the user may be several words. Undefined if the words cannot be told apart.
 */
export function readHead(text: string): Head | undefined {
  if (text.length > HEAD_CHARACTERS_MAX) return undefined;
  const head = text.slice(collectorPrefixLength(text));
  const items = head.match(ITEM);
  if (!items || DEBRIS.test(head)) return undefined;

  const dash = items.indexOf('-', 1);
  const hasDashIdent = dash > 0 && dash < items.length - 1;
  const ident = hasDashIdent ? dash : items.length > 2 && isVirtualHost(items) ? 2 : 1;
  const user = unquote(items.slice(ident + 1).join(' '));
  const [first, second] = items;
  if (ident === 1) {
    // lighttpd writes the host where the ident would be.
    return { host: second?.includes('.') ? second : undefined, client: unquote(first), user };
  }
  if (ident === 2 && (isList(first) || first === '-'))
    return { client: unquote(first === '-' ? second : first), user };
  if (ident === 2 && isClientFirst(items))
    return { host: second.startsWith('(') ? undefined : second, client: first, user };
  if (ident === 2) return { host: first, client: unquote(second), user };
  if (ident === 3 && /^\d{1,5}$/.test(second)) return { host: first, client: unquote(items[2]), user };
  if (ident === 3 && (isList(second) || addressOf(second)))
    return { host: first, client: unquote(second), user };
  return undefined;
}

function isVirtualHost([first, second]: string[]): boolean {
  return addressOf(first) === undefined && addressOf(second) !== undefined;
}

/** An address with a domain name behind it, or with the forwarded-for header in parentheses. */
function isClientFirst([first, second]: string[]): boolean {
  return isIP(first) !== 0 && /^\(|\.[a-z]+(?::\d+)?$/i.test(second);
}

function isList(item: string): boolean {
  return item.includes(',') || (item.startsWith('"') && addressOf(unquote(item)) !== undefined);
}

function unquote(item: string): string {
  return item.length > 1 && item.startsWith('"') && item.endsWith('"') ? item.slice(1, -1) : item;
}
