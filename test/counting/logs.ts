/** Line `n` asks for `/p<n>`, so a top table of paths shows how often each line was counted. */
export function line(n: number, status = 200) {
  const clock = new Date(n * 1000).toISOString().slice(11, 19);
  return `192.0.2.${n % 7} - - [10/Mar/2025:${clock} +0000] "GET /p${n} HTTP/1.1" ${status} 100 "-" "Demo/1.0"\n`;
}

export const range = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, index) => from + index);

export const log = (numbers: number[]) => numbers.map((n) => line(n)).join('');

/** The paths that these lines should give, as `counted` returns them. */
export const pathsOf = (...logs: number[][]) =>
  logs
    .flat()
    .map((n) => `/p${n}`)
    .sort();

/** Each path of a site as many times as it was counted. */
export async function counted(app: { get(path: string) }, site: string) {
  const { rows } = await app.get(`/sites/${site}/top/path?limit=10000`);
  return rows.flatMap(({ key, count }) => Array(count).fill(key)).sort();
}
