/** The entry point of the extension in Node. */
import { Uri, type ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node.js';
import { activateOn } from '../extension.js';
import { lastCommitOf, provideCommittedTexts, readCommitted } from './last-commit.js';

export { deactivate } from '../extension.js';

export function activate(context: ExtensionContext): Promise<void> {
  const run = { module: context.asAbsolutePath('dist/server.cjs'), transport: TransportKind.ipc };
  context.subscriptions.push(provideCommittedTexts());
  return activateOn(context, {
    newClient: (options) => new LanguageClient('satlens', 'satlens', run, options),
    storage: Uri.file(context.globalStorageUri.fsPath),
    lastCommitOf,
    readCommitted,
  });
}
