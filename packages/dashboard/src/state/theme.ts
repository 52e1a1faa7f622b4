import { recall, remember } from './browser-storage.ts';
import { createStore } from './store.ts';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): string => (systemIsDark.matches ? 'dark' : 'light');

export const theme = createStore(systemTheme());

export function startTheme(): void {
  const follow = (): void => apply(recall('localStorage', 'theme') ?? systemTheme());
  systemIsDark.addEventListener('change', follow);
  follow();
}

/** Switching to the system's own theme goes back to following the system. */
export function switchTheme(): void {
  const next = theme.get() === 'dark' ? 'light' : 'dark';
  remember('localStorage', 'theme', next === systemTheme() ? undefined : next);
  apply(next);
}

function apply(name: string): void {
  document.documentElement.dataset.theme = name;
  theme.set(name);
}
