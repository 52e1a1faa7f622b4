type Area = 'localStorage' | 'sessionStorage';

export function recall(area: Area, name: string): string | undefined {
  try {
    return window[area].getItem(`logfold.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(area: Area, name: string, value: string | undefined): void {
  try {
    if (value === undefined) window[area].removeItem(`logfold.${name}`);
    else window[area].setItem(`logfold.${name}`, value);
  } catch {
    // The browser is set to block storage. The value then lasts as long as the page.
  }
}
