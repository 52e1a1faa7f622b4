/** Lines `from` to `to` of one endless log. Line n has n bytes, so the sum of bytes tells which lines were counted. */
export function lines(from: number, to: number): string {
  return Array.from({ length: to - from }, (_, offset) => {
    const n = from + offset;
    const time = new Date(n * 1000).toISOString().slice(11, 19);
    return `192.0.2.${n % 200} - - [10/Mar/2025:${time} +0000] "GET /page/${n % 7} HTTP/1.1" ${n % 10 ? 200 : 500} ${n} "-" "curl/8"\n`;
  }).join('');
}

/** What the summary says of `lines(0, count)`. */
export function totalsOf(count: number) {
  return {
    count,
    errors: Math.ceil(count / 10),
    bytes: (count * (count - 1)) / 2,
    clients: Math.min(count, 200),
  };
}
