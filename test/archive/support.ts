import { BlobServiceClient } from '@azure/storage-blob';
import type { App } from '../support/app.ts';

export interface Hit {
  /** As in `2026-03-01 12:00:00`. */
  time: string;
  client: string;
  path: string;
  status: number;
  ms: number;
  query?: string;
  referrer?: string;
}

const FIELDS = 'date time c-ip cs-method cs-uri-stem cs-uri-query cs(Referer) sc-status time-taken';

export function lineOf({ time, client, path, query = '-', referrer = '-', status, ms }: Hit) {
  return `${time} ${client} GET ${path} ${query} ${referrer} ${status} ${ms}\n`;
}

export function w3cLog(hits: Hit[]) {
  return `#Fields: ${FIELDS}\n${hits.map(lineOf).join('')}`;
}

export function jsonLines(documents: object[]) {
  return documents.map((document) => `${JSON.stringify(document)}\n`).join('');
}

export function classicRequest(name: string, count: number, context: object) {
  return {
    request: [
      { name, count, responseCode: 200, success: true, durationMetric: { value: count * 1e5, count } },
    ],
    internal: { data: { id: name, documentVersion: '1.61' } },
    context: { data: { eventTime: '2026-03-01T12:00:00.1234567Z' }, ...context },
  };
}

export function postSql(app: App, site: string, sql: string, range = '') {
  return app.fetch(`/api/v1/sites/${site}/sql${range}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ sql }),
  });
}

export async function sqlRows(app: App, site: string, sql: string, range = '') {
  const response = await postSql(app, site, sql, range);
  if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
  return (await response.json()).rows;
}

export function archiveContainer(app: App) {
  return BlobServiceClient.fromConnectionString(app.connectionString).getContainerClient('logfold-archive');
}

export async function archiveNames(app: App, prefix = '') {
  const container = archiveContainer(app);
  const names: string[] = [];
  if (await container.exists())
    for await (const { name } of container.listBlobsFlat({ prefix })) names.push(name);
  return names;
}
