import { DIMENSIONS, type Filter, parseFilter, QueryError, type TopRow } from '@logfold/aggregates';
import { checkLogFormat, type SiteSettings } from '@logfold/formats';
import type { Pipeline } from '@logfold/pipeline';
import { buildReport, type Questions } from '../report/gather.ts';
import { renderReport } from '../report/render.ts';
import { createProgress } from '../terminal/progress.ts';
import { describeTerminal } from '../terminal/terminal.ts';
import { harmless, harmlessJson } from '../terminal/text.ts';
import { UsageError } from '../usage-error.ts';
import { type Input, openInputs } from './inputs.ts';
import { loadSite, questionsTo } from './local-site.ts';

/** As many as the route `top` gives by default. */
const JSON_ROWS_DEFAULT = 25;
const REJECTS_MAX = 100;

export interface AnalyzeOptions extends Partial<Record<keyof Filter, string>> {
  json?: boolean;
  limit?: number;
  logFormat?: string;
  trustForwardedFor?: boolean;
}

/** Prints the report, and sets the exit code to 1 if a file failed. */
export async function analyze(paths: string[], options: AnalyzeOptions): Promise<void> {
  const filter = readFilter(options);
  const questions = questionsTo(await load(paths, readSettings(options)), filter);
  const { rows: sources } = await questions.sources();
  const failed = sources.filter(({ state }) => state === 'failed');
  if (failed.length > 0) process.exitCode = 1;

  if (options.json) {
    process.stdout.write(`${harmlessJson(await gatherJson(questions, options.limit))}\n`);
  } else {
    const title = paths.length > 1 ? `${paths[0]} and ${paths.length - 1} more` : paths[0];
    const heading = { title: title === '-' ? 'Standard input' : title, kind: filter.kind, tz: filter.tz };
    const report = await buildReport(heading, questions, options.limit);
    process.stdout.write(renderReport(report, describeTerminal(process.stdout, process.env)));
  }
  for (const { blob, reason } of failed) console.error(harmless(`logfold: ${blob}: ${reason}`));
  const formats = sources.flatMap(({ format }) => format ?? []);
  const wanted = options.logFormat?.trim().startsWith('#') ? 'w3c' : 'custom';
  if (options.logFormat !== undefined && formats.length > 0 && !formats.includes(wanted)) {
    console.error(
      `logfold: --log-format fits no file's first record, which was read as ${formats[0]} instead.`,
    );
  }
}

function readFilter(options: AnalyzeOptions): Filter {
  try {
    return parseFilter(options);
  } catch (error) {
    // The message starts with the name of the parameter at fault.
    throw error instanceof QueryError ? new UsageError(`--${error.message}`) : error;
  }
}

function readSettings({ logFormat, trustForwardedFor = false }: AnalyzeOptions): SiteSettings {
  const fault = logFormat === undefined ? undefined : checkLogFormat(logFormat);
  if (fault) throw new UsageError(`--log-format: ${fault}`);
  return { logFormat: logFormat ?? null, trustForwardedFor };
}

async function load(paths: string[], settings: SiteSettings): Promise<Pipeline> {
  const progress = createProgress(process.stderr, process.env);
  try {
    const inputs = await openInputs(paths, (name, bytes) => progress.show(`reading ${name}`, bytes));
    const starts = new Map<Input, number>();
    let total = 0;
    for (const input of inputs) {
      starts.set(input, total);
      total += input.size;
    }
    return await loadSite(inputs, settings, (input, offset) =>
      progress.show(input.name, (starts.get(input) ?? 0) + offset, total),
    );
  } finally {
    progress.clear();
  }
}

async function gatherJson(questions: Questions, limit = JSON_ROWS_DEFAULT): Promise<object> {
  const top: Record<string, TopRow[]> = {};
  for (const dimension of DIMENSIONS) {
    top[dimension] = (await questions.top({ dimension, sort: 'count', limit, minCount: 1 })).rows;
  }
  return {
    summary: await questions.summary(),
    top,
    series: { day: (await questions.series({ by: 'day' })).rows },
    sources: await questions.sources(),
    rejects: (await questions.rejects(REJECTS_MAX)).rows,
  };
}
