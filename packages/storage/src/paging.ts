import type { BlobInfo, BlobStore, Entity, Page, QueryOptions, TableStore } from './types.ts';

async function* follow<Item>(readPage: (cursor?: string) => Promise<Page<Item>>): AsyncGenerator<Item> {
  let cursor: string | undefined;
  do {
    const page = await readPage(cursor);
    yield* page.items;
    cursor = page.cursor;
  } while (cursor !== undefined);
}

export function queryAll(
  tables: Pick<TableStore, 'query'>,
  table: string,
  partition: string,
  range: Omit<QueryOptions, 'cursor'> = {},
): AsyncGenerator<Entity> {
  return follow((cursor) => tables.query(table, partition, { ...range, cursor }));
}

export function listAll(
  blobs: Pick<BlobStore, 'list'>,
  container: string,
  prefix?: string,
): AsyncGenerator<BlobInfo> {
  return follow((cursor) => blobs.list(container, { prefix, cursor }));
}
