import type { App } from '../support/app.ts';

/** Undefined until the site exists. */
export async function countOf(app: App, site: string): Promise<number | undefined> {
  return (await (await app.fetch(`/api/v1/sites/${site}/summary`)).json()).count;
}
