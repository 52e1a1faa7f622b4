// Serves the web page. It holds no data, so it needs no key.
import { fileURLToPath } from 'node:url';
import { app, type HttpResponseInit } from '@azure/functions';
import { readStaticFiles } from '../http/static-files.ts';

const ROOT = '/dashboard/';
const NOT_FOUND: HttpResponseInit = {
  status: 404,
  headers: { 'content-type': 'application/problem+json' },
  jsonBody: {
    type: 'about:blank',
    title: 'Not Found',
    status: 404,
    detail: `No such file. The page is at ${ROOT}.`,
  },
};

let files: Map<string, HttpResponseInit> | undefined;

function redirectToRoot(url: string): HttpResponseInit {
  return { status: 302, headers: { location: ROOT + new URL(url).search } };
}

app.http('dashboard', {
  route: 'dashboard/{*path}',
  methods: ['GET', 'HEAD'],
  authLevel: 'anonymous',
  handler({ url }) {
    const { pathname } = new URL(url);
    // The page's links are relative, so its address needs the closing slash.
    if (!pathname.startsWith(ROOT)) return redirectToRoot(url);
    files ??= readStaticFiles(fileURLToPath(new URL('./dashboard', import.meta.url)));
    return files.get(pathname.slice(ROOT.length) || 'index.html') ?? NOT_FOUND;
  },
});

app.http('home', {
  // An empty route would stand for the function's name. This one matches the root and nothing else.
  route: '{nothing:maxlength(0)?}',
  methods: ['GET', 'HEAD'],
  authLevel: 'anonymous',
  handler: ({ url }) => redirectToRoot(url),
});
