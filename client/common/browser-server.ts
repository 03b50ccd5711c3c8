import { servingPort, type WebAssets } from '../../server/src/protocol.js';

export type AssetName = 'browser/engine.js' | 'cadical.wasm' | 'highs.wasm';

/**
 * Starts the language server in a web worker. Its files are handed over as bytes, since they may have an address that
 * no worker can load. A worker that is made from bytes also keeps the page's content security policy.
 */
export async function startInWorker(
  read: (name: AssetName) => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Worker> {
  const [engine, wasm] = await Promise.all([read('browser/engine.js'), read('cadical.wasm')]);
  const url = URL.createObjectURL(new Blob([engine], { type: 'text/javascript' }));
  const server = new Worker(url, { name: 'satlens server' });
  const highs = servingPort(() => read('highs.wasm'));
  server.postMessage({ worker: engine, wasm, highs } satisfies WebAssets, [highs]);
  return server;
}
