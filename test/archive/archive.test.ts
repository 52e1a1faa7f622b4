import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { type App, startApp } from '../support/app.ts';
import {
  archiveNames,
  classicRequest,
  type Hit,
  jsonLines,
  lineOf,
  postSql,
  sqlRows,
  w3cLog,
} from './support.ts';

const PATHS = ['/', '/checkout', "/it's", '/a:b', '/cart/12'];
const STATUSES = [200, 200, 500, 404, 200, 304, 200];

/** One every 20 minutes from 1 March. */
function hitsOf(count: number, from = 0): Hit[] {
  return Array.from({ length: count }, (_, i) => from + i).map((i) => ({
    time: new Date(Date.UTC(2026, 2, 1, 0, i * 20)).toISOString().slice(0, 19).replace('T', ' '),
    client: `192.0.2.${i % 11}`,
    path: PATHS[i % PATHS.length],
    status: STATUSES[i % STATUSES.length],
    ms: i % 97,
  }));
}

const HITS = hitsOf(300);
const isoOf = ({ time }: Hit) => new Date(`${time}Z`).toISOString();

let app: App;

async function upload(blobs: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(blobs)) await app.upload(name, content);
  await app.settle();
}

async function expectRows(site: string, hits: Hit[]) {
  expect(
    await sqlRows(app, site, 'select time, client, path, status, duration from requests order by time'),
  ).toEqual(hits.map((hit) => [isoOf(hit), hit.client, hit.path, hit.status, hit.ms]));
  expect((await app.get(`sites/${site}/summary`)).count).toBe(hits.length);
}

beforeAll(async () => {
  app = await startApp({ env: { LOGFOLD_CHUNK_BYTES: '4096' } });
  await upload({
    'shop/u_ex.log': w3cLog(HITS),
    'mixed/u_ex.log': w3cLog(hitsOf(3)),
    'mixed/a.blob': jsonLines([classicRequest('a', 1, { location: { city: 'Oslo' }, build: 7 })]),
    'mixed/b.blob': jsonLines([classicRequest('b', 5, { build: 'beta', device: { type: 'PC' } })]),
  });
});

afterAll(() => app?.stop());

describe('sql', () => {
  it('has every record', () => expectRows('shop', HITS));

  it('keeps to `from` and `to`', async () => {
    const range = '?from=2026-03-02&to=2026-03-03T06:00';
    expect(await sqlRows(app, 'shop', 'select count(*) from requests', range)).toEqual([[30 * 3]]);
  });

  it('merges the fields of different blobs, beside web logs', async () => {
    const sql =
      'select request[1].name, context.location.city, context.build, context.device.type, weight from requests where document is not null order by 1';
    expect(await sqlRows(app, 'mixed', sql)).toEqual([
      ['a', 'Oslo', '7', null, 1],
      ['b', null, 'beta', 'PC', 5],
    ]);
  });

  it("answers a mistake with 400 and DuckDB's message", async () => {
    const response = await postSql(app, 'shop', 'select pth from requests');
    expect(response.status).toBe(400);
    expect((await response.json()).detail).toContain('Referenced column "pth" not found');
  });

  it('refuses files, writes and settings, and goes on', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'logfold-guard-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'outside.csv'), 'word\nprivate\n');
    for (const sql of [
      `from '${folder}/outside.csv'`,
      `copy requests to '${folder}/new.csv'`,
      'set lock_configuration = false',
      'select 1; drop view requests',
    ]) {
      expect((await postSql(app, 'shop', sql)).status, sql).toBe(400);
    }
    expect(readdirSync(folder)).toEqual(['outside.csv']);
    await expectRows('shop', HITS);
  });

  it('stops a runaway query, and goes on', async () => {
    const response = await postSql(app, 'shop', "select length(repeat(repeat('x', 100000), 30000))");
    expect([response.status, (await response.json()).detail]).toEqual([
      400,
      expect.stringMatching(/stopped at the (memory limit of 1 GB|time limit of 30 s)/),
    ]);
    await expectRows('shop', HITS);
  });
});

it('gives the schema as JSON and as a tree', async () => {
  const { tables } = await app.get('sites/mixed/schema');
  const context = tables[0].columns.find(({ name }) => name === 'context');
  expect(context.fields).toContainEqual({
    name: 'location',
    type: 'STRUCT',
    fields: [{ name: 'city', type: 'VARCHAR' }],
  });

  const tree = await (await app.fetch('/api/v1/sites/mixed/schema?format=text')).text();
  expect(tree).toMatch(/── location: STRUCT\n.*└── city: VARCHAR\n/);
});

it('pages through records, newest first', async () => {
  const times = [];
  for (let cursor = ''; ; ) {
    const { rows, next } = await app.get(`sites/shop/records?status=!200&limit=50${cursor}`);
    times.push(...rows.map(({ time }) => time));
    if (!next) break;
    cursor = `&cursor=${next}`;
  }
  expect(times).toEqual(
    HITS.filter(({ status }) => status !== 200)
      .map(isoOf)
      .reverse(),
  );
});

describe('where', () => {
  it('says who got 500s on /checkout on one day', async () => {
    const clients = HITS.filter(
      ({ time, path, status }) => time.startsWith('2026-03-02') && path === '/checkout' && status === 500,
    ).map(({ client }) => client);
    const { rows } = await app.get(
      'sites/shop/top/client?where=path:/checkout&status=500&from=2026-03-02&to=2026-03-03',
    );
    expect(clients).toHaveLength(2);
    expect(rows.map(({ key }) => key)).toEqual(clients.sort());
  });

  it('takes either value of one dimension, and all dimensions', async () => {
    const hits = HITS.filter(
      ({ path, client }) => ["/it's", '/a:b'].includes(path) && client === '192.0.2.3',
    );
    const where = "where=path:/it's&where=path:/a:b&where=client:192.0.2.3";
    expect((await app.get(`sites/shop/summary?${where}`)).count).toBe(hits.length);
    expect(await (await app.fetch(`/api/v1/sites/shop/errors?${where}`)).text()).toBe(
      hits
        .filter(({ status }) => status >= 400)
        .map(lineOf)
        .join(''),
    );
  });

  it.each([
    'summary?',
    'top/path?sort=p95Ms&',
    'top/client?',
    'series?by=day&tz=Europe/Oslo&',
    'series?by=minute&',
  ])('agrees with the reports on %s', async (route) => {
    expect(await app.get(`sites/shop/${route}where=status:500`)).toEqual(
      await app.get(`sites/shop/${route}status=500`),
    );
  });
});

describe('the counting rules', () => {
  it('add no rows for a copy, and only the new ones for a log that grew', async () => {
    await upload({ 'copies/a.log': w3cLog(hitsOf(100)) });
    await upload({ 'copies/a.log.1.gz': gzipSync(w3cLog(hitsOf(100))) });
    await expectRows('copies', hitsOf(100));
    await upload({ 'copies/a.log': w3cLog(hitsOf(130)) });
    await expectRows('copies', hitsOf(130));
  });

  it('take out the rows of a replaced or deleted source, and no others', async () => {
    const [first, second] = [hitsOf(10), hitsOf(10, 10)];
    await upload({ 'fixes/a.log': w3cLog(first), 'fixes/b.log': w3cLog(second) });
    await expectRows('fixes', [...first, ...second]);

    const corrected = first.map((hit, i) => (i === 5 ? { ...hit, path: '/corrected' } : hit));
    await upload({ 'fixes/a.log': w3cLog(corrected) });
    await expectRows('fixes', [...corrected, ...second]);

    const { id } = (await app.get('sites/fixes/sources')).rows.find(({ blob }) => blob === 'fixes/b.log');
    await app.fetch(`/manage/v1/sites/fixes/sources/${id}`, { method: 'DELETE' });
    await app.settle();
    await expectRows('fixes', corrected);

    await app.fetch('/manage/v1/sites/fixes', { method: 'DELETE' });
    await app.settle();
    expect(await archiveNames(app, 'site=fixes/')).toEqual([]);
  });
});

it('keeps few files for many small blobs', async () => {
  const hits = hitsOf(30);
  await upload(Object.fromEntries(hits.map((hit, i) => [`drip/${i}.log`, w3cLog([hit])])));
  await expectRows('drip', hits);
  const names = await archiveNames(app, 'site=drip/');
  expect(names.length).toBeLessThanOrEqual(2);
  expect(names[0]).toMatch(/^site=drip\/kind=request\/day=2026-03-01\/[^/]+\.parquet$/);
});

it('writes nothing with LOGFOLD_ARCHIVE=off, and says so when asked', async () => {
  const off = await startApp({ env: { LOGFOLD_ARCHIVE: 'off' } });
  onTestFinished(() => off.stop());
  await off.upload('shop/u_ex.log', w3cLog(hitsOf(5)));
  await off.settle();

  expect((await off.get('sites/shop/summary')).count).toBe(5);
  expect(await archiveNames(off)).toEqual([]);
  const routes = ['schema', 'records', 'summary?where=path:/'].map((route) =>
    off.fetch(`/api/v1/sites/shop/${route}`),
  );
  for (const response of await Promise.all([postSql(off, 'shop', 'select 1'), ...routes])) {
    expect(response.ok).toBe(false);
    expect((await response.json()).detail).toContain('LOGFOLD_ARCHIVE');
  }
});
