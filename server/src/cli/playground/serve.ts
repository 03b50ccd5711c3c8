/** A web server for this computer alone. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { codeOf } from '../../host/node/file-errors.js';
import { messageOf, SatlensError } from '../../text/errors.js';
import { mediaTypeOf, readSiteFile, sitePaths } from './site.js';

const LOOPBACK = '127.0.0.1';

/** A browser keeps the person's work by the address, so the port should be the same each time. */
export const USUAL_PORT = 7285;

/** Further files, by their paths. */
export type Extras = ReadonlyMap<string, string>;

async function answer(request: IncomingMessage, response: ServerResponse, extras: Extras): Promise<void> {
  const path = (request.url ?? '').slice(1).replace(/\?.*/, '') || 'index.html';
  // A page elsewhere can have its own name lead here, and could then read what is served.
  const isLocal = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '');
  if (!isLocal) return void response.writeHead(403).end(`Open this page at ${LOOPBACK}.`);
  const body = sitePaths.includes(path) ? await readSiteFile(path) : extras.get(path);
  if (body === undefined) return void response.writeHead(404).end('There is no such file.');
  response.writeHead(200, { 'Content-Type': mediaTypeOf(path), 'Cache-Control': 'no-store' }).end(body);
}

async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return true;
  } catch (error) {
    if (['EADDRINUSE', 'EACCES'].includes(codeOf(error))) return false;
    throw new SatlensError(`The playground cannot be served: ${messageOf(error)}.`);
  }
}

export interface Serving {
  readonly port: number;
  readonly address: string;
  close(): void;
}

/** Without a `port`, any free one stands in for the usual one. */
export async function serve(port: number | undefined, extras: Extras): Promise<Serving> {
  const server = createServer((request, response) => {
    answer(request, response, extras).catch((error: unknown) =>
      response.writeHead(500).end(messageOf(error)),
    );
  });
  const isListening =
    (await listen(server, port ?? USUAL_PORT)) || (port === undefined && (await listen(server, 0)));
  if (!isListening)
    throw new SatlensError(
      `Port ${port ?? USUAL_PORT} is in use, or is not allowed. Name another with '--port'.`,
    );
  const { port: taken } = server.address() as AddressInfo;
  return {
    port: taken,
    address: `http://${LOOPBACK}:${taken}/`,
    close: () => void server.close().closeAllConnections(),
  };
}
