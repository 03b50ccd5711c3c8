import { Disposable, RelativePattern, Uri, workspace } from 'vscode';
import { changedNotification, touchedNotification, type Change } from '../../server/src/protocol.js';
import { hasFileSystem } from './schemes.js';
import type { Server } from './server.js';

/** Calls the listener whenever the server says that the problem at a URI has changed. */
export function follow(server: Server, source: string, listener: (change: Change) => void): Disposable {
  return Disposable.from(
    server.on(changedNotification, (change) => change.uri === source && listener(change)),
    touchOnChange(server, [source]),
  );
}

/** Tells the server of each change to these files. It passes over those of a document that it follows itself. */
export function touchOnChange(server: Server, sources: readonly string[]): Disposable {
  const uris = sources.map((source) => Uri.parse(source));
  const byKey = new Map(uris.map((uri, i) => [uri.toString(), sources[i]]));
  const touch = (touched: Uri): void => {
    const uri = byKey.get(touched.toString());
    if (uri !== undefined) server.notify(touchedNotification, { uri });
  };
  // A name can have the signs of a glob in it, so the whole folder is watched.
  const folders = new Set(uris.filter(hasFileSystem).map((uri) => Uri.joinPath(uri, '..').toString()));
  const watchers = Array.from(folders, (folder) =>
    workspace.createFileSystemWatcher(new RelativePattern(Uri.parse(folder), '*')),
  );
  return Disposable.from(
    workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) => contentChanges.length > 0 && touch(document.uri),
    ),
    workspace.onDidCloseTextDocument(({ uri: closed, version }) => version > 1 && touch(closed)),
    ...watchers.flatMap((watcher) => [
      watcher,
      watcher.onDidChange(touch),
      watcher.onDidCreate(touch),
      watcher.onDidDelete(touch),
    ]),
  );
}
