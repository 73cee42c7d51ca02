/** The built window, as both fronts serve it. */
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { projectFile } from '@apk/project-files';
import { InputError } from '../InputError';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
};

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'font', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const ASSET = /^\/assets\/\w[\w.-]*$/;

const pageFile = (name: string) => join(projectFile('out/renderer'), name);

export function requireBuiltPage(): void {
  if (!existsSync(pageFile('index.html')))
    throw new InputError('The window is not built yet; run "npm run build" first');
}

/** Gives null for any path but the page's own and its assets'. */
export async function readPageFile(path: string) {
  const name = path === '/' ? 'index.html' : ASSET.exec(path)?.[0];
  const body = name && (await readFile(pageFile(name)).catch(() => null));
  if (!name || !body) return null;
  const headers = {
    'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': path === '/' ? 'no-store' : 'max-age=31536000, immutable',
  };
  return { body, headers };
}
