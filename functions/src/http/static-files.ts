import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import type { HttpResponseInit } from '@azure/functions';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

const SECURITY_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
};

/** The answer for each file of a folder, by its relative path. No request ever reaches the file system. */
export function readStaticFiles(folder: string): Map<string, HttpResponseInit> {
  const files = new Map<string, HttpResponseInit>();
  for (const entry of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!statSync(join(folder, entry)).isFile()) continue;
    const path = entry.replaceAll(sep, '/');
    const headers = {
      ...SECURITY_HEADERS,
      'content-type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
      // The name of an asset holds a hash of its content.
      'cache-control': path.startsWith('assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
    };
    files.set(path, { headers, body: readFileSync(join(folder, entry)) });
  }
  return files;
}
