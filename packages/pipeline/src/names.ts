import { createHash } from 'node:crypto';

export const QUEUES = {
  ingest: 'logfold-ingest',
  combine: 'logfold-combine',
  reduce: 'logfold-reduce',
  archive: 'logfold-archive',
} as const;

export const CONTAINERS = {
  state: 'logfold-state',
  staging: 'logfold-staging',
  archive: 'logfold-archive',
} as const;

export const TABLES = {
  work: 'LogfoldWork',
  receipts: 'LogfoldReceipts',
  sites: 'LogfoldSites',
  sources: 'LogfoldSources',
  chunks: 'LogfoldChunks',
  partials: 'LogfoldPartials',
  shelves: 'LogfoldShelves',
} as const;

export function hexHash(content: string | Uint8Array, digits: number): string {
  return createHash('sha256').update(content).digest('hex').slice(0, digits);
}

function escapeUnit(character: string): string {
  return `~${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A site's name as it can stand in a table key and in a blob's path. Distinct names give distinct keys. */
export function siteKey(site: string): string {
  const escaped = site.replace(/[^a-z0-9._-]|^\.|\.$/g, escapeUnit);
  return escaped.length <= 100 ? escaped : `${escaped.slice(0, 70)}~~${hexHash(site, 24)}`;
}

/** A blob's name as a row key. Keys sort nearly as names do, so a page of a listing is one range of rows. */
export function blobKey(blob: string): string {
  const readable = blob.replace(/[ -/]/g, '.').replace(/[^\w.=]/g, escapeUnit);
  return `${readable.slice(0, 380)}!${hexHash(blob, 24)}`;
}

/** The rows whose keys start with `prefix`. Every key is ASCII and none goes on with `~~~`. */
export function rowsStartingWith(prefix: string): { from: string; to: string } {
  return { from: prefix, to: `${prefix}~~~` };
}

/** Where a site's blobs lie in the state container. */
export function siteFolder(site: string): string {
  return `sites/${siteKey(site)}/`;
}
