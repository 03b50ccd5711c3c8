/** A plain static host, with the playground in a folder below its root, and no headers but the media types of a page. */
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { afterAll, beforeAll } from 'vitest';
import { satlens } from '../support/cli.js';

const FOLDER = '/courses/logic/';
const mediaTypes = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

export function useHost() {
  const host = { address: '', served: [] };
  const site = mkdtempSync(join(tmpdir(), 'satlens-site-'));
  const server = createServer(({ url }, response) => {
    const path = url.slice(FOLDER.length) || 'index.html';
    try {
      if (!url.startsWith(FOLDER)) throw new Error('It is outside the folder.');
      const body = readFileSync(join(site, path));
      host.served.push({ path, body });
      response
        .writeHead(200, { 'Content-Type': mediaTypes[extname(path)] ?? 'application/octet-stream' })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  beforeAll(async () => {
    satlens(['playground', '--output', site]);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.address = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  });
  afterAll(() => {
    server.close().closeAllConnections();
    rmSync(site, { recursive: true });
  });
  return host;
}

/** The fragment of a link, from the texts by their names. It is made without the page's own code. */
export function linkTo(texts, more = {}) {
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  return `#v1=${deflateSync(JSON.stringify({ files, ...more })).toString('base64url')}`;
}
