/** Copies Logfold's tables, blobs and messages between a storage account and a folder. */
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { TableClient, TableServiceClient } from '@azure/data-tables';
import { CONTAINERS, QUEUES } from '@logfold/pipeline';
import { connectStorage, listAll, type Storage } from '@logfold/storage';

const OVER_HTTP = { allowInsecureConnection: true };

export function storageAt(connectionString: string) {
  return connectStorage('account', { account: connectionString }) as Storage;
}

export async function writeFileAt(path: string, content: string | Uint8Array) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content);
}

export const writeJson = (path: string, value: unknown) =>
  writeFileAt(path, `${JSON.stringify(value, null, 1)}\n`);

export const readJson = async (path: string) => JSON.parse(await readFile(path, 'utf8'));

/** Each file's content by its path below the folder, written with forward slashes. */
export async function readTree(folder: string) {
  const files = new Map<string, Buffer>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(relative(folder, path).replaceAll(sep, '/'), await readFile(path));
  }
  return files;
}

export async function saveSnapshot(connectionString: string, folder: string) {
  const { blobs, queues } = storageAt(connectionString);
  for (const container of Object.values(CONTAINERS)) {
    for await (const { name } of listAll(blobs, container)) {
      await writeFileAt(join(folder, 'blobs', container, name), (await blobs.read(container, name)).bytes);
    }
  }

  const tables = {};
  const service = TableServiceClient.fromConnectionString(connectionString, OVER_HTTP);
  for await (const { name } of service.listTables()) {
    const entities = TableClient.fromConnectionString(connectionString, name, OVER_HTTP).listEntities();
    tables[name] = await Array.fromAsync(entities, ({ etag, timestamp, ...entity }) =>
      Object.fromEntries(Object.entries(entity).map(([key, value]) => [key, typedIfBinary(value)])),
    );
  }
  await writeJson(join(folder, 'tables.json'), tables);

  const messages = {};
  for (const queue of Object.values(QUEUES)) {
    messages[queue] = (await queues.receive(queue, 32, 1)).map(({ text }) => text);
  }
  await writeJson(join(folder, 'queues.json'), messages);
}

/** In the form that the table client takes. */
function typedIfBinary(value: unknown) {
  return value instanceof Uint8Array
    ? { type: 'Binary', value: Buffer.from(value).toString('base64') }
    : value;
}

/** Takes every name from the folder, so that renaming a table, container or queue in the code is caught too. */
export async function restoreSnapshot(connectionString: string, folder: string) {
  const { blobs, queues } = storageAt(connectionString);
  for (const [path, bytes] of await readTree(join(folder, 'blobs'))) {
    const [container, ...name] = path.split('/');
    await blobs.write(container, name.join('/'), bytes);
  }
  for (const [name, entities] of Object.entries(await readJson(join(folder, 'tables.json')))) {
    const table = TableClient.fromConnectionString(connectionString, name, OVER_HTTP);
    await table.createTable();
    for (const entity of entities) await table.createEntity(entity);
  }
  for (const [queue, texts] of Object.entries(await readJson(join(folder, 'queues.json')))) {
    for (const text of texts) await queues.send(queue, text);
  }
}
