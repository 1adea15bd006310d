import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import type { Site } from './site.js';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.md': 'text/plain; charset=utf-8',
};

export interface PageFile {
  bytes: Buffer;
  headers: Record<string, string>;
}

/** The page's files, gathered on the first request for one. A path is only ever a key, never a place on disk. */
export class Page {
  private files: Promise<Map<string, PageFile>> | undefined;

  constructor(private readonly build: () => Promise<Site>) {}

  async find(path: string): Promise<PageFile | undefined> {
    const name = path || 'index.html';
    if (!Object.hasOwn(MEDIA_TYPES, extname(name))) return undefined;
    return (await (this.files ??= this.build().then(withHeaders))).get(name);
  }
}

function withHeaders(site: Site): Map<string, PageFile> {
  // A worker takes its policy from its own response, where the page's <meta> does not reach.
  const policy = /Content-Security-Policy"\s+content="([^"]+)"/.exec(String(site.get('index.html')))?.[1];
  return new Map(
    [...site].map(([name, bytes]) => {
      const headers = {
        'content-type': MEDIA_TYPES[extname(name)] ?? '',
        'content-security-policy': `${policy}; frame-ancestors 'none'`,
        'x-content-type-options': 'nosniff',
        'cache-control': 'no-cache',
        etag: `"${createHash('sha256').update(bytes).digest('base64url')}"`,
      };
      return [name, { bytes, headers }];
    }),
  );
}
