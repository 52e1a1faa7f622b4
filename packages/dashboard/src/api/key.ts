import { recall, remember } from '../state/browser-storage.ts';
import { createStore } from '../state/store.ts';

interface Access {
  key?: string;
  /** The API has answered 401 to this key, or to the lack of one. */
  refused: boolean;
}

export const access = createStore<Access>({
  key: recall('sessionStorage', 'key') ?? recall('localStorage', 'key'),
  refused: false,
});

export function enterKey(key: string, keep: boolean): void {
  store(key, keep);
  access.set({ key, refused: false });
}

export function forgetKey(): void {
  store(undefined, false);
  access.set({ refused: true });
}

export function refuseKey(key: string | undefined): void {
  // A late answer to an earlier key says nothing about the present one.
  if (key !== access.get().key) return;
  store(undefined, false);
  access.set({ key, refused: true });
}

function store(key: string | undefined, keep: boolean): void {
  remember('sessionStorage', 'key', key);
  remember('localStorage', 'key', keep ? key : undefined);
}
