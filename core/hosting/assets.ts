import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "worker-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Sent with every response, by both hosts. */
export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const MEDIA_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
  ['.wasm', 'application/wasm'],
]);

/** The build gives only such names. With no escapes and no leading dots, none leaves its folder. */
const PLAIN_NAME = /^[\w-][\w.-]*$/;

/** A file of the built renderer, by its address relative to the page. `null` if there is none. */
export async function readAsset(folder: string, address: string) {
  const names = (address || 'index.html').split('/');
  if (!names.every((name) => PLAIN_NAME.test(name))) return null;
  const path = join(folder, ...names);
  const type = MEDIA_TYPES.get(extname(path));
  if (type === undefined) return null;
  const body = await readFile(path).catch(() => null);
  return body && { body, headers: { ...SECURITY_HEADERS, 'Content-Type': type } };
}
