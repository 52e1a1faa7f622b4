/** Who visits the sample sites, and when. */
import { PLACES, type Visitor } from '../hit.ts';
import { between, type Random, weighted, zipf } from '../random.ts';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;
export const START = Date.UTC(2026, 2, 1);
export const END = START + 14 * DAY_MS;

/** Each UTC hour's traffic, against a mean of 10. */
const DAILY_RHYTHM = [4, 3, 2, 2, 2, 3, 5, 8, 11, 13, 14, 14, 15, 16, 17, 16, 15, 14, 14, 15, 14, 11, 7, 5];
/** From Sunday. */
const WEEKLY_RHYTHM = [0.75, 1.05, 1.1, 1.1, 1.15, 1.05, 0.8];
const GROWTH_PER_DAY = 0.012;

const WEBKIT = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const CHROME_ON_WINDOWS = `(Windows NT 10.0; Win64; x64) ${WEBKIT} Chrome/134.0.0.0 Safari/537.36`;
const SAFARI = 'AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.3';
const FIREFOX = 'rv:136.0) Gecko/20100101 Firefox/136.0';
const SOFTWARE: [share: number, browser: string, os: string, agent: string][] = [
  [32, 'Chrome', 'Windows', CHROME_ON_WINDOWS],
  [22, 'Safari', 'iOS', `(iPhone; CPU iPhone OS 18_3 like Mac OS X) ${SAFARI} Mobile/15E148 Safari/604.1`],
  [18, 'Chrome', 'Android', `(Linux; Android 10; K) ${WEBKIT} Chrome/134.0.0.0 Mobile Safari/537.36`],
  [10, 'Edge', 'Windows', `${CHROME_ON_WINDOWS} Edg/134.0.0.0`],
  [9, 'Safari', 'macOS', `(Macintosh; Intel Mac OS X 10_15_7) ${SAFARI} Safari/605.1.15`],
  [6, 'Firefox', 'Windows', `(Windows NT 10.0; Win64; x64; ${FIREFOX}`],
  [3, 'Firefox', 'Linux', `(X11; Linux x86_64; ${FIREFOX}`],
];

function robot(host: number, agent: string): Visitor {
  const [name] = /[\w-]+(?=\/)/.exec(agent.replace('Mozilla/', '')) ?? [agent];
  return { client: `192.0.2.${host}`, agent, device: { robot: name }, ...PLACES[3] };
}

export const CRAWLERS = [
  robot(66, 'Mozilla/5.0 (compatible; Googlebot/2.1; +https://example.com/bot.html)'),
  robot(157, 'Mozilla/5.0 (compatible; bingbot/2.0; +https://example.com/bingbot.htm)'),
  robot(20, 'Mozilla/5.0 (compatible; GPTBot/1.2; +https://example.com/gptbot)'),
  robot(54, 'Mozilla/5.0 (compatible; AhrefsBot/7.0; +https://example.com/robot/)'),
];
export const SCANNERS = [robot(201, 'python-requests/2.32.3'), robot(213, 'curl/8.5.0')];

export const REFERRERS = [
  '',
  'https://search.example.com/',
  'https://social.example.net/feed',
  'https://news.example.org/item',
  'https://mail.example.com/',
  'https://forum.example.org/thread',
];

/** People, of whom a few come back often. All addresses are from the ranges kept for documentation. */
export function drawPeople(random: Random, count: number): () => Visitor {
  const software = weighted(
    random,
    SOFTWARE.map(([share, browser, os, agent]) => [
      { agent: `Mozilla/5.0 ${agent}`, device: { browser, os } },
      share,
    ]),
  );
  const place = zipf(random, PLACES);
  const addressOf = (n: number): string =>
    n < 500 ? `${n % 2 ? '198.51.100' : '203.0.113'}.${(n >> 1) + 2}` : `2001:db8:${n.toString(16)}::1`;
  return weighted(
    random,
    Array.from({ length: count }, (_, n) => [
      { client: addressOf(n), ...software(), ...place() },
      1 / (n + 40),
    ]),
  );
}

/** When visits begin, about `perDay` a day. */
export function* visitTimes(random: Random, perDay: number): Generator<number> {
  for (let hour = START; hour < END; hour += HOUR_MS) {
    const date = new Date(hour);
    const rhythm = (DAILY_RHYTHM[date.getUTCHours()] / 240) * WEEKLY_RHYTHM[date.getUTCDay()];
    const expected = perDay * rhythm * (1 + (GROWTH_PER_DAY * (hour - START)) / DAY_MS);
    for (let left = Math.floor(expected * (0.9 + 0.2 * random()) + random()); left > 0; left--) {
      yield hour + between(random, 0, 3599) * 1000;
    }
  }
}
