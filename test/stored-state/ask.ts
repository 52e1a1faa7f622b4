import { postSql } from '../archive/support.ts';
import type { App } from '../support/app.ts';

export interface Question {
  /** Below /api/v1. */
  path: string;
  sql?: string;
}

/** The answer's JSON, or else its text. */
export async function ask(app: App, { path, sql }: Question) {
  const response = await (sql ? postSql(app, path.split('/')[1], sql) : app.fetch(`/api/v1/${path}`));
  if (!response.ok) throw new Error(`${path} gave ${response.status}: ${await response.text()}`);
  return response.headers.get('content-type')?.includes('json') ? response.json() : response.text();
}
