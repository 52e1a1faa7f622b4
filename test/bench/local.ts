/** Speed without storage: one core, and the whole `analyze` command. */
import { COMMAND } from '../support/command.ts';
import { input, LINES } from './inputs.ts';
import { inMB, inSeconds, medianSeconds, output, printRow, timed, times } from './measure.ts';
import { againstGoAccess, contenderSeconds } from './peers.ts';

const against = (seconds: number, peer: string, peerSeconds: number) =>
  `${times(peerSeconds / seconds)} ${peer} (${inSeconds(peerSeconds)})`;

export async function parse() {
  for (const format of ['combined', 'w3c', 'insights'] as const) {
    const log = await input(format, format === 'insights' ? { lines: LINES / 10 } : {});
    const seconds = await contenderSeconds('logfold', format, log);
    const figures = [
      `${inSeconds(seconds)}, ${inMB(log.size / seconds)}/s`,
      against(seconds, 'DuckDB', await contenderSeconds('duckdb', format, log)),
    ];
    if (format === 'insights')
      figures.push(against(seconds, '`JSON.parse`', await contenderSeconds('jsonParse', format, log)));
    printRow(`Parse and combine on one core, ${format} (${inMB(log.size)})`, figures.join('; '));
  }
}

export async function analyze() {
  const log = await input('combined');
  const seconds = await medianSeconds('analyze', log.counts, async () => {
    const { seconds, result } = await timed(() =>
      output(process.execPath, [COMMAND, 'analyze', '--json', log.path]),
    );
    const { count, errors, bytes } = JSON.parse(result).summary;
    return { seconds, counts: { count, errors, bytes } };
  });
  const duckdb = against(
    seconds,
    'DuckDB on two threads',
    await contenderSeconds('duckdb', 'combined', log, 2),
  );
  printRow(
    '`logfold analyze`, the whole process',
    `${inSeconds(seconds)}; ${await againstGoAccess(seconds)}; ${duckdb}`,
  );
}
