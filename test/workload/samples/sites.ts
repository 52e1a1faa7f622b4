/** The pages of the three sample sites. */

export interface Page {
  /** `{id}` stands for a number. */
  route: string;
  /** How often it is asked for, against the site's other pages. */
  popularity: number;
  medianMs: number;
  bytes: number;
  method?: string;
  query?: string[];
  status?: number;
}

export interface Site {
  seed: number;
  visitsPerDay: number;
  people: number;
  pages: Page[];
  /** Fetched with the first page of a visit. */
  assets: Page[];
}

function page(
  route: string,
  popularity: number,
  medianMs: number,
  bytes: number,
  rest: Partial<Page> = {},
): Page {
  return { route, popularity, medianMs, bytes, ...rest };
}

const POST = { method: 'POST' };
const MISSING = { status: 404 };

export const SHOP: Site = {
  seed: 1,
  visitsPerDay: 600,
  people: 2500,
  pages: [
    page('/', 16, 42, 28_410),
    page('/products/{id}', 30, 74, 41_220),
    page('/category/lamps', 6, 96, 52_180),
    page('/category/chairs', 5, 102, 49_730),
    page('/category/desks', 3, 88, 44_050),
    page('/search', 8, 230, 36_900, { query: ['q=lamp', 'q=oak+desk', 'q=stool', 'q=gift+card'] }),
    page('/cart', 7, 58, 18_640),
    page('/api/cart/items', 6, 46, 412, { ...POST, status: 201 }),
    page('/checkout', 6, 340, 9_870, POST),
    page('/account/login', 2.5, 130, 0, { ...POST, status: 302 }),
    page('/account/orders/{id}', 2, 165, 21_300),
    page('/api/session', 0.4, 9, 96, { status: 401 }),
    page('/sale/winter', 0.7, 11, 1_245, MISSING),
    page('/img/products/{id}/zoom.jpg', 0.5, 4, 1_245, MISSING),
  ],
  assets: [page('/assets/site.css', 1, 3, 48_112), page('/assets/app.js', 1, 5, 212_406)],
};

export const BLOG: Site = {
  seed: 2,
  visitsPerDay: 170,
  people: 1500,
  pages: [
    page('/', 18, 20, 14_220),
    page('/posts/sourdough-in-a-cold-kitchen', 16, 20, 31_870),
    page('/posts/repairing-a-bicycle-wheel', 10, 20, 27_415),
    page('/posts/a-year-of-balcony-tomatoes', 7, 20, 35_902),
    page('/posts/night-trains-of-europe', 6, 20, 44_168),
    page('/posts/sharpening-kitchen-knives', 4, 20, 22_731),
    page('/archive/page/{id}', 7, 20, 18_050),
    page('/feed.xml', 9, 20, 61_344),
    page('/about', 3, 20, 6_128),
    page('/comments', 1, 20, 0, { ...POST, status: 303 }),
    page('/rss', 1.5, 20, 0, { status: 301 }),
    page('/posts/sourdough', 1.2, 20, 196, MISSING),
    page('/apple-touch-icon.png', 1.6, 20, 196, MISSING),
  ],
  assets: [page('/style.css', 1, 2, 9_804), page('/images/header.webp', 1, 2, 88_213)],
};

export const TICKETS: Site = {
  seed: 3,
  visitsPerDay: 140,
  people: 900,
  pages: [
    page('/', 14, 38, 0),
    page('/events', 16, 85, 0),
    page('/events/{id}', 26, 64, 0),
    page('/api/events/{id}/seats', 14, 140, 0),
    page('/api/reservations', 7, 190, 0, { ...POST, status: 201 }),
    page('/checkout', 8, 420, 0, POST),
    page('/account/tickets', 5, 110, 0),
    page('/events/archive', 0.4, 8, 0, MISSING),
  ],
  assets: [],
};

/** What vulnerability scanners ask every site for. */
export const PROBES = ['/wp-login.php', '/.env', '/.git/config', '/admin/config.php', '/xmlrpc.php'].map(
  (route) => page(route, 1, 2, 196, MISSING),
);
