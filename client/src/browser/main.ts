/** The entry point of the web extension. */
import { Uri, workspace, type ExtensionContext } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser.js';
import { startInWorker } from '../../common/browser-server.js';
import { activateOn } from '../extension.js';

export { deactivate } from '../extension.js';

const NO_GIT =
  'The last commit needs the desktop: a browser cannot run git. Use "Compare with…" to choose a file.';

export async function activate(context: ExtensionContext): Promise<void> {
  const server = await startInWorker(
    async (name) =>
      new Uint8Array(await workspace.fs.readFile(Uri.joinPath(context.extensionUri, 'dist', name))),
  );
  await activateOn(context, {
    newClient: (options) => new LanguageClient('satlens', 'satlens', options, server),
    storage: context.globalStorageUri,
    lastCommitOf: () => Promise.reject(new Error(NO_GIT)),
  });
}
