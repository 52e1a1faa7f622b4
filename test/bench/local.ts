/** Speed without storage: one core, and the whole `analyze` command. */
import { COMMAND } from '../support/command.ts';
import { input, LINES } from './inputs.ts';
import { inMB, inSeconds, output, printRow, race, timed, times } from './measure.ts';
import { againstGoAccess, contender } from './peers.ts';

const against = (seconds: number, peer: string, peerSeconds: number) =>
  `${times(peerSeconds / seconds)} ${peer} (${inSeconds(peerSeconds)})`;

export async function parse() {
  for (const format of ['combined', 'w3c', 'insights'] as const) {
    const log = await input(format, format === 'insights' ? { lines: LINES / 10 } : {});
    const tools = ['logfold', 'duckdb', ...(format === 'insights' ? ['jsonParse'] : [])];
    const { logfold, duckdb, jsonParse } = await race(
      log.counts,
      Object.fromEntries(tools.map((tool) => [tool, contender(tool, format, log)])),
    );
    const figures = [
      `${inSeconds(logfold)}, ${inMB(log.size / logfold)}/s`,
      against(logfold, 'DuckDB', duckdb),
    ];
    if (jsonParse) figures.push(against(logfold, '`JSON.parse`', jsonParse));
    printRow(`Parse and combine on one core, ${format} (${inMB(log.size)})`, figures.join('; '));
  }
}

export async function analyze() {
  const log = await input('combined');
  const { logfold, duckdb } = await race(log.counts, {
    async logfold() {
      const { seconds, result } = await timed(() =>
        output(process.execPath, [COMMAND, 'analyze', '--json', log.path]),
      );
      const { count, errors, bytes } = JSON.parse(result).summary;
      return { seconds, counts: { count, errors, bytes } };
    },
    duckdb: contender('duckdb', 'combined', log, 2),
  });
  printRow(
    '`logfold analyze`, the whole process',
    `${inSeconds(logfold)}; ${await againstGoAccess(logfold)}; ${against(logfold, 'DuckDB on two threads', duckdb)}`,
  );
}
