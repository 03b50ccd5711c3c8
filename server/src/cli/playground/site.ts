/** The files of the playground. Any static host can serve them. */
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { assetPath } from '../../host/node/assets.js';
import { causeOf } from '../../host/node/file-errors.js';
import { unwritable } from '../../text/errors.js';

const PAGE = 'index.html';

/** All but the page have these paths in the build too. */
export const sitePaths = [
  PAGE,
  'playground/page.js',
  'playground/page.css',
  'playground/icon.svg',
  'playground/onig.wasm',
  'browser/engine.js',
  'cadical.wasm',
  'highs.wasm',
  'examples.json',
  'THIRD-PARTY-NOTICES.txt',
];

const mediaTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
};

export function mediaTypeOf(path: string): string {
  return mediaTypes[extname(path)];
}

export function readSiteFile(path: string): Promise<Uint8Array> {
  return readFile(assetPath(path === PAGE ? `playground/${PAGE}` : path));
}

/** It writes over an earlier copy, but over no other site's page. */
export async function writeSite(folder: string): Promise<void> {
  const page = join(folder, PAGE);
  const old = await readFile(page, 'utf8').catch(() => undefined);
  if (old !== undefined && !old.includes('playground/page.js'))
    throw unwritable(page, 'it is the page of something else. Name an empty folder');
  for (const path of sitePaths) {
    const target = join(folder, path);
    const bytes = await readSiteFile(path);
    try {
      await mkdir(dirname(target), { recursive: true });
      await writeFile(target, bytes);
    } catch (error) {
      throw unwritable(target, causeOf(error));
    }
  }
}
