export interface Hit {
  time: number;
  client: string;
  path: string;
  status: number;
  ms: number;
}

const MINUTE = 60_000;
const START = Date.parse('2025-03-01T00:00Z');
const INCIDENT = Date.parse('2025-03-12T14:00Z');
const QUIET_HOUR = '2025-03-09T03';

/** Two weeks of a request every ten minutes, over twelve paths, with a 404 now and then. */
const usual = Array.from({ length: 14 * 24 * 6 }, (_, i): Hit => {
  const isMissing = i % 47 === 0;
  return {
    time: START + i * 10 * MINUTE,
    client: `192.0.2.${i % 20}`,
    path: isMissing ? '/gone' : `/page-${i % 12}`,
    status: isMissing ? 404 : 200,
    ms: 20 + (i % 30),
  };
}).filter(({ time }) => !new Date(time).toISOString().startsWith(QUIET_HOUR));

const incident = Array.from(
  { length: 120 },
  (_, i): Hit => ({
    time: INCIDENT + i * 30_000,
    client: i % 4 === 0 ? '203.0.113.9' : '203.0.113.7',
    path: '/checkout',
    status: 500,
    ms: 900 + i,
  }),
);

/** The slowest path, and too rare to be among the most requested. */
const rare: Hit = {
  time: INCIDENT - 600 * MINUTE,
  client: '192.0.2.1',
  path: '/export',
  status: 200,
  ms: 9000,
};

export const HITS = [...usual, ...incident, rare].sort((a, b) => a.time - b.time);

export function hitsIn(from: string, to: string): Hit[] {
  return HITS.filter(({ time }) => time >= Date.parse(from) && time < Date.parse(to));
}

export function toLine({ time, client, path, status, ms }: Hit): string {
  const when = new Date(time).toISOString().slice(0, 19).replace('T', ' ');
  return `${when} ${client} GET ${path} ${status} 512 ${ms}`;
}

export function toLog(hits: Hit[]): string {
  const fields = '#Fields: date time c-ip cs-method cs-uri-stem sc-status sc-bytes time-taken';
  return [fields, ...hits.map(toLine), ''].join('\n');
}
