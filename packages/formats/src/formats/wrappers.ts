import type { LineReader } from './format.ts';

const ISO_TIME = String.raw`\d{4}-\d\d-\d\dT[\d:.,]{8,20}(?:Z|[+-]\d\d:?\d\d)?`;
const BSD_TIME = String.raw`[A-Za-z]{3} {1,2}\d\d? (?:\d{4} )?\d\d:\d\d:\d\d(?:\.\d{1,9})?`;
const WORD = '[^ ]{1,255}';
/** From `grep -n`. Before any other address it could be the start of that address. */
const LINE_NUMBER = String.raw`\d{1,10}:(?=\d{1,3}(?:\.\d{1,3}){3} )`;
const BETWEEN_PARTS = /(?<=\})\r? (?=\{"log":")/;

const COLLECTOR_PREFIX = new RegExp(
  `^(?:${[
    // Syslog as in RFC 5424, then as in RFC 3164, rsyslog and journalctl, with or without a tag.
    String.raw`<\d{1,3}>1 (?:${WORD} ){5}(?:-|(?:\[[^\]]{0,1000}\]){1,10}) `,
    String.raw`(?:<\d{1,3}>)?(?:${BSD_TIME}|${ISO_TIME.replace('T', '[T ]')}) (?:${WORD} ){0,2}?\w[^ :]{0,100}: `,
    String.raw`(?:<\d{1,3}>)?${BSD_TIME} ${WORD} `,
    // Kubernetes, `docker logs --timestamps` and `docker compose logs`.
    `${ISO_TIME} (?:std(?:out|err) F )?`,
    String.raw`(?:[\w.-]{1,100} {1,50}\||\[pod/[\w./-]{1,320}\]) (?:${ISO_TIME} )?`,
    // In colour. The first escape character goes with the line's padding.
    String.raw`\x1b?\[[\d;]{1,12}m[\w.-]{1,100} {1,50}\| ?\x1b\[0m ?(?:${ISO_TIME} )?`,
    // The file's name, as grep puts it there. A virtual host has a port behind its colon.
    String.raw`[\w./-]{1,255}[._]log(?:[.-][\d-]{1,20})?(?:\.txt)?(?:\.gz)?:(?!\d+ )(?:${LINE_NUMBER})?`,
    LINE_NUMBER,
  ].join('|')}) {0,2}`,
);

/** The length of what syslog, a container runtime or grep has put before the line, or 0. */
export function collectorPrefixLength(line: string): number {
  return COLLECTOR_PREFIX.exec(line)?.[0].length ?? 0;
}

/** Makes a reader look inside the JSON that Docker's default logging driver wraps each line in. */
export function throughDocker(reader: LineReader): LineReader {
  return {
    scan: reader.scan,
    read: (line) => reader.read(unwrap(line)?.log.trim() ?? line),
    blankCookies(line) {
      const wrapper = unwrap(line);
      if (!wrapper) return reader.blankCookies(line);
      const inner = wrapper.log.trim();
      const blanked = reader.blankCookies(inner);
      return blanked === inner ? line : JSON.stringify({ ...wrapper, log: `${blanked}\n` });
    },
  };
}

/** A long line comes in several wrappers, which `withDockerPartsJoined` has put side by side. */
function unwrap(line: string): { log: string; time?: string } | undefined {
  if (!line.startsWith('{') || !line.includes('"log"')) return undefined;
  try {
    const parts = line.split(BETWEEN_PARTS).map((part) => JSON.parse(part));
    if (parts.some(({ log }) => typeof log !== 'string')) return undefined;
    const { time } = parts[0];
    return { log: parts.map(({ log }) => log).join(''), time: typeof time === 'string' ? time : undefined };
  } catch {
    return undefined;
  }
}
