/** The entry point of the web extension. */
import { Uri, workspace, type ExtensionContext } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser.js';
import { servingPort, type WebAssets } from '../../../server/src/protocol.js';
import { activateOn } from '../extension.js';

export { deactivate } from '../extension.js';

const NO_GIT =
  'The last commit needs the desktop: a browser cannot run git. Use "Compare with…" to choose a file.';

/** The extension's files may have an address that no worker can load, so they are handed over as bytes. */
async function startServer({ extensionUri }: ExtensionContext): Promise<Worker> {
  const read = async (name: string): Promise<Uint8Array<ArrayBuffer>> =>
    new Uint8Array(await workspace.fs.readFile(Uri.joinPath(extensionUri, 'dist', name)));
  const [server, worker, wasm] = await Promise.all(
    ['browser/server.js', 'browser/worker.js', 'cadical.wasm'].map(read),
  );
  const url = URL.createObjectURL(new Blob([server], { type: 'text/javascript' }));
  const started = new Worker(url, { name: 'satlens server' });
  const highs = servingPort(() => read('highs.wasm'));
  started.postMessage({ worker, wasm, highs } satisfies WebAssets, [highs]);
  return started;
}

export async function activate(context: ExtensionContext): Promise<void> {
  const server = await startServer(context);
  await activateOn(context, {
    newClient: (options) => new LanguageClient('satlens', 'satlens', options, server),
    storage: context.globalStorageUri,
    lastCommitOf: () => Promise.reject(new Error(NO_GIT)),
  });
}
