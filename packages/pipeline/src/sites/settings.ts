import { DEFAULT_SETTINGS, type SiteSettings } from '@logfold/formats';
import { siteKey, TABLES } from '../names.ts';
import { fromEntity, toProperties } from '../stored.ts';
import type { Pipeline } from '../types.ts';

const PARTITION = 'settings';

export async function readSettings(p: Pipeline, site: string): Promise<SiteSettings> {
  const entity = await p.storage.tables.get(TABLES.sites, PARTITION, siteKey(site));
  return { ...DEFAULT_SETTINGS, ...(entity && fromEntity<SiteSettings>(entity)) };
}

export async function writeSettings(p: Pipeline, site: string, settings: SiteSettings): Promise<void> {
  await p.storage.tables.commit(TABLES.sites, PARTITION, [
    { action: 'put', row: siteKey(site), properties: toProperties(settings) },
  ]);
}
