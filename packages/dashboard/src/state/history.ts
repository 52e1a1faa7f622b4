import { createStore } from './store.ts';
import { toAddress, type View } from './view.ts';

/** The page's query string. */
export const address = createStore(location.search);

addEventListener('popstate', () => address.set(location.search));

export function go(view: View): void {
  const next = toAddress(view);
  if (next === location.search) return;
  history.pushState(null, '', next);
  address.set(location.search);
}

/** Writes out what the address left to defaults, so that a copy of it shows others the same. */
export function pin(view: View): void {
  history.replaceState(null, '', toAddress(view));
}
