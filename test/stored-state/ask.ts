import type { App } from '../support/app.ts';

export interface Question {
  /** Below /api/v1. */
  path: string;
  sql?: string;
}

/** The answer's JSON, or else its text. */
export async function ask(app: App, { path, sql }: Question) {
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ sql }),
  };
  const response = await app.fetch(`/api/v1/${path}`, sql ? post : {});
  if (!response.ok) throw new Error(`${path} gave ${response.status}: ${await response.text()}`);
  return response.headers.get('content-type')?.includes('json') ? response.json() : response.text();
}
