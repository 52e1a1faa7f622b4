/** Writes a workload to standard output: node test/workload/generate.ts w3c --lines 2000000 > w3c.log */
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { logText, WORKLOAD_FORMATS, workloadHits } from './workload.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    lines: { type: 'string', default: '2000000' },
    seed: { type: 'string', default: '1' },
    days: { type: 'string', default: '7' },
    start: { type: 'string', default: '2026-03-01' },
    unique: { type: 'boolean' },
  },
});
const format = WORKLOAD_FORMATS.find((name) => name === positionals[0]);
const numbers = {
  lines: Number(values.lines),
  seed: Number(values.seed),
  days: Number(values.days),
  start: Date.parse(values.start),
};

if (format && Object.values(numbers).every(Number.isFinite)) {
  await pipeline(logText(format, workloadHits({ ...numbers, unique: values.unique })), process.stdout);
} else {
  console.error(
    `Usage: generate.ts ${WORKLOAD_FORMATS.join('|')} [--lines N] [--seed N] [--days N] [--start DATE] [--unique]`,
  );
  process.exitCode = 2;
}
