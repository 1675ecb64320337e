import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { isWithin } from './files/access.ts';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "worker-src 'self'",
  "connect-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

export interface PageResponse {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer> | string;
}

/** Answers a request for a file of the built page. `urlPath` is still percent-encoded, and has no leading slash. */
export async function pageFile(folder: string, urlPath: string): Promise<PageResponse> {
  try {
    const path = join(folder, decodeURIComponent(urlPath) || 'index.html');
    const type = MEDIA_TYPES[extname(path)];
    if (type && isWithin(folder, path)) return { status: 200, headers: headersFor(type), body: await readFile(path) };
  } catch {
    // A malformed name and a missing file get the same answer.
  }
  return plainResponse(404, 'Not found.');
}

export function plainResponse(status: number, text: string): PageResponse {
  return { status, headers: headersFor('text/plain; charset=utf-8'), body: `${text}\n` };
}

function headersFor(type: string): Record<string, string> {
  return {
    'Content-Type': type,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
    // The server's token is part of every address.
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
  };
}
