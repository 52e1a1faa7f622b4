import type { Hit, Visitor } from '../hit.ts';
import { between, logNormal, pick, seeded, weighted, zipf } from '../random.ts';
import {
  CRAWLERS,
  DAY_MS,
  drawPeople,
  END,
  HOUR_MS,
  REFERRERS,
  SCANNERS,
  START,
  visitTimes,
} from './audience.ts';
import { type Page, PROBES, type Site } from './sites.ts';

/** In this hour a sale begins and the payment provider gives way: /checkout is slow and mostly fails. */
const INCIDENT = Date.UTC(2026, 2, 12, 14);
const RETRIES_MAX = 5;

export interface SampleHit extends Hit {
  route: string;
}

export function isDuringIncident(time: number): boolean {
  return time >= INCIDENT && time < INCIDENT + HOUR_MS;
}

/** Two weeks of a site's people, crawlers and scanners, in time order. */
export function simulate(site: Site): SampleHit[] {
  const random = seeded(site.seed);
  const nextPerson = drawPeople(random, site.people);
  const nextCrawler = zipf(random, CRAWLERS);
  const nextReferrer = zipf(random, REFERRERS);
  const nextId = zipf(
    random,
    Array.from({ length: 60 }, () => between(random, 100, 999)),
  );
  const nextPage = weighted(
    random,
    site.pages.map((page) => [page, page.popularity]),
  );
  const checkout = site.pages.find(({ route }) => route === '/checkout');
  const hits: SampleHit[] = [];

  function request(page: Page, visitor: Visitor, time: number, referrer = ''): SampleHit {
    const { route, method = 'GET', query = [''], medianMs } = page;
    const isHurt = page === checkout && isDuringIncident(time);
    const fails = random() < (isHurt ? 0.85 : 0.002);
    const status = fails ? pick(random, [500, 503, 503]) : (page.status ?? 200);
    const hit = {
      time,
      visitor,
      method,
      route,
      path: route.replace('{id}', () => String(nextId())),
      query: pick(random, query),
      referrer,
      status,
      bytes: fails ? 1_208 : page.bytes,
      durationMs: Math.ceil(isHurt ? logNormal(random, 4200, 0.3) : logNormal(random, medianMs, 0.5)),
      weight: 1,
    };
    hits.push(hit);
    return hit;
  }

  function browse(visitor: Visitor, start: number): void {
    request(nextPage(), visitor, start, nextReferrer());
    for (const asset of site.assets) {
      const luck = random();
      if (luck < 0.6)
        request(luck < 0.2 ? { ...asset, status: 304, bytes: 0 } : asset, visitor, start + 1000);
    }
    for (let time = start; random() < 0.68; ) {
      time += between(random, 4, 70) * 1000;
      const page = checkout && isDuringIncident(time) && random() < 0.4 ? checkout : nextPage();
      for (let tries = 0; request(page, visitor, time).status >= 500 && tries < RETRIES_MAX; tries++) {
        time += between(random, 8, 30) * 1000;
      }
    }
  }

  for (const time of visitTimes(random, site.visitsPerDay)) browse(nextPerson(), time);
  for (
    let time = START;
    time < END;
    time += between(random, 1, Math.round(600_000 / site.visitsPerDay)) * 1000
  ) {
    const page = nextPage();
    if (!page.method) request(page, nextCrawler(), time);
  }
  for (let time = START + HOUR_MS; time < END; time += between(random, 1, (3 * DAY_MS) / 1000) * 1000) {
    const scanner = pick(random, SCANNERS);
    for (const [index, probe] of PROBES.entries())
      if (random() < 0.7) request(probe, scanner, time + index * 1000);
  }
  return hits.filter(({ time }) => time < END).sort((a, b) => a.time - b.time);
}
