import { expect, it } from 'vitest';
import { describeDashboard, expectStatus } from './browser.ts';
import { button, cells, downloadBy, eventually, figure, link, loaded, panel } from './page.ts';
import { hitsIn, toLog } from './shop-log.ts';

const KEY = 'a-key/with+signs==';

// The tests follow one app from empty to filled.
describeDashboard(
  'the dashboard with a key and no archive',
  { key: KEY, env: { LOGFOLD_ARCHIVE: 'off' } },
  (session) => {
    async function enterKey(page, key: string) {
      await page.getByLabel('Key', { exact: true }).fill(key);
      await page.keyboard.press('Enter');
    }

    async function openWithKey(query: string) {
      const page = await session.open(query);
      await enterKey(page, KEY);
      await button(page, 'Forget the key').waitFor();
      expectStatus(session, 401);
      return page;
    }

    it('says how to add logs, and follows them as they arrive', async () => {
      const page = await openWithKey('');
      await page.getByText('logfold upload').waitFor();
      await session.app.upload('shop/1.log', toLog(hitsIn('2025-03-01', '2025-03-02')));
      await eventually(() => figure(page, 'Requests')).toEqual(['144']);

      await link(page, 'Sources').click();
      await loaded(page);
      await session.app.upload('shop/2.log', toLog(hitsIn('2025-03-02', '2025-03-03')));
      await session.app.settle();
      // A tab that comes back into view looks at once.
      await page.evaluate(`document.dispatchEvent(new Event('visibilitychange'))`);
      await eventually(async () =>
        (await cells(panel(page, 'Blobs'))).map((row) => row.slice(0, 2)).sort(),
      ).toEqual([
        ['shop/1.log', 'Counted'],
        ['shop/2.log', 'Counted'],
      ]);
    });

    it('asks for the key, keeps it out of every URL, and forgets it on request', async () => {
      const urls: string[] = [];
      const page = await session.open('view=errors', {}, (fresh) =>
        fresh.on('request', (request) => urls.push(request.url())),
      );
      await enterKey(page, 'wrong');
      await page.getByText('That key was not accepted.').waitFor();
      await enterKey(page, KEY);
      const missing = hitsIn('2025-03-01', '2025-03-03').filter(({ status }) => status === 404);
      expect((await downloadBy(button(page, 'Error lines'))).lines).toHaveLength(missing.length);

      await page.reload();
      await eventually(() => figure(page, 'Errors')).toEqual([`${missing.length}`]);
      expect([...urls, page.url()].filter((url) => url.includes('a-key'))).toEqual([]);
      expect(await page.evaluate('localStorage.length')).toBe(0);

      await button(page, 'Forget the key').click();
      await page.reload();
      await page.getByRole('heading', { name: 'Enter the key' }).waitFor();
      expectStatus(session, 401);
    });

    it('remembers the key for other tabs if told to', async () => {
      const page = await session.open('');
      await page.getByLabel('Remember it on this device').check();
      await enterKey(page, KEY);
      await button(page, 'Forget the key').waitFor();
      const other = await page.context().newPage();
      await other.goto(page.url());
      await eventually(() => figure(other, 'Requests')).toEqual(['288']);
      expectStatus(session, 401);
    });

    it('explains what needs the archive, and still filters by status', async () => {
      const page = await openWithKey('site=shop&where=path:/gone');
      await page.getByText('Filtering by a value needs the archive').waitFor();
      await link(page, 'Remove the filter').click();
      await link(page, '404 Not Found').click();
      await eventually(async () => (await cells(panel(page, 'Paths'))).map(([path]) => path)).toEqual([
        '/gone',
      ]);
      expect(await panel(page, 'Paths').getByRole('link').count()).toBe(0);
      await link(page, 'SQL').click();
      await page.getByText('SQL needs the archive').waitFor();
    });
  },
);
