import { type Entity, type Properties, queryAll } from '@logfold/storage';
import { collect, concurrently } from '../batches.ts';
import { readTotals } from '../ledger/listing.ts';
import { siteKey, TABLES } from '../names.ts';
import { fromEntity, toProperties } from '../stored.ts';
import type { Pipeline } from '../types.ts';

const PARTITION = 'sites';

export async function registerSite(p: Pipeline, site: string, extra: Properties = {}): Promise<void> {
  await p.storage.tables.commit(TABLES.sites, PARTITION, [
    { action: 'merge', row: siteKey(site), properties: { ...toProperties(site), ...extra } },
  ]);
}

/** The row stays, so that deleting a site cannot race with an upload that brings it back. */
export function markSiteDeleted(p: Pipeline, site: string): Promise<void> {
  return registerSite(p, site, { deleted: true });
}

async function isShown(p: Pipeline, entity: Entity): Promise<boolean> {
  const site = fromEntity<string>(entity);
  return !entity.properties.deleted || (await readTotals(p, site)).sources > 0;
}

export async function hasSite(p: Pipeline, site: string): Promise<boolean> {
  const entity = await p.storage.tables.get(TABLES.sites, PARTITION, siteKey(site));
  return entity !== undefined && isShown(p, entity);
}

/** Deleted sites too. */
export async function siteWithKey(p: Pipeline, key: string): Promise<string | undefined> {
  const entity = await p.storage.tables.get(TABLES.sites, PARTITION, key);
  return entity && fromEntity<string>(entity);
}

export async function siteNames(p: Pipeline): Promise<string[]> {
  const entities = await collect(queryAll(p.storage.tables, TABLES.sites, PARTITION));
  const shown = await concurrently(entities, (entity) => isShown(p, entity));
  return entities
    .filter((_, index) => shown[index])
    .map(fromEntity<string>)
    .sort();
}
