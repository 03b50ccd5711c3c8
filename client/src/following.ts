import { Disposable, RelativePattern, Uri, workspace } from 'vscode';
import { type Change, changedNotification, touchedNotification } from '../../server/src/protocol.js';
import { hasFileSystem } from './schemes.js';
import type { Server } from './server.js';

/** Calls the listener whenever the server says that the problem at a URI has changed. */
export function follow(server: Server, source: string, listener: (change: Change) => void): Disposable {
  const uri = Uri.parse(source);
  // The server passes over these for a document that it follows itself.
  const touch = (touched: Uri): void => {
    if (touched.toString() === source) server.notify(touchedNotification, { uri: source });
  };
  // A name can have the signs of a glob in it, so the whole folder is watched.
  const watcher = hasFileSystem(uri)
    ? workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(uri, '..'), '*'))
    : undefined;
  return Disposable.from(
    server.on(changedNotification, (change) => change.uri === source && listener(change)),
    workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) => contentChanges.length > 0 && touch(document.uri),
    ),
    workspace.onDidCloseTextDocument(({ uri: closed, version }) => version > 1 && touch(closed)),
    ...(watcher ? [watcher, watcher.onDidChange(touch), watcher.onDidCreate(touch)] : []),
  );
}
