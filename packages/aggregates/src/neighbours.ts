/** Cuts a list wherever an item does not belong with the one before it. */
export function* neighbours<T>(
  items: T[],
  belongTogether: (earlier: T, later: T) => boolean,
): Generator<T[]> {
  for (let start = 0, end = 1; start < items.length; start = end++) {
    while (end < items.length && belongTogether(items[end - 1], items[end])) end++;
    yield items.slice(start, end);
  }
}
