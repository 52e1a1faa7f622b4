export const TIME = '[10/Mar/2025:12:00:00 +0000]';

export function combined(path = '/a', tail = '"-" "Demo/1.0"'): string {
  return `192.0.2.1 - - ${TIME} "GET ${path} HTTP/1.1" 200 100 ${tail}`;
}

export function telemetry(name: string, more: object = {}): object {
  return { time: '2025-03-10T12:00:00.1234567Z', Type: 'AppRequests', Name: name, ...more };
}

/** A seeded source of whole numbers below a bound. */
export function randomFrom(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const FRAGMENTS = [
  ...' \t\r"\\[]{}:,.-+/?#%=019AaeZ\0\x01\x7f\x80\xa0\xe9\xff',
  ...[
    '  ',
    '" "',
    ' "',
    '" ',
    '\\"',
    '\\x22',
    '\\u00e9',
    '\xc3\xa9',
    '\xc2\xa0',
    '\xef\xbb\xbf',
    ' - ',
    ' 0.250',
    ' ms',
  ],
  ...[
    ' 7',
    '60',
    '24',
    '1969',
    '9999',
    '0.0.0.0',
    '12345678901',
    ' HTTP/1.1',
    ` ${TIME} "`,
    'null',
    'true',
    '"":',
  ],
];

/** Replaces, inserts, drops or repeats a stretch, or cuts the line off. Lines are Latin-1, one character a byte. */
export function mutate(line: string, random: (bound: number) => number): string {
  const at = random(line.length + 1);
  const fragment = FRAGMENTS[random(FRAGMENTS.length)];
  const [before, after] = [line.slice(0, at), line.slice(at)];
  return [
    before + fragment + after.slice(fragment.length),
    before + fragment + after.slice(1),
    before + random(10) + after.slice(1),
    before + fragment + after,
    line + fragment,
    before + after.slice(1 + random(6)),
    before + line.slice(random(line.length)),
    before,
  ][random(8)];
}
