/** Reads a document again when a file that it imports or reads has changed, saved or not. */
import {
  DidChangeWatchedFilesNotification,
  type Connection,
  type Disposable,
  type Event,
} from 'vscode-languageserver';
import { UriUtils } from 'langium';
import { linkedNotification } from '../../protocol/notifications.js';
import type { Documents } from './documents.js';
import { parseUri } from './uris.js';

/** The problems that the panel has. They outlive their documents. */
interface Shown {
  readonly all: readonly { readonly uri: string; readonly dependencies: ReadonlySet<string> }[];
  readonly onChange: Event<void>;
}

export function followLinkedFiles(
  connection: Connection,
  documents: Documents,
  shown: Shown,
  announceChange: (uri: string) => void,
): void {
  let announced = '';
  let watching: Promise<Disposable | undefined> | undefined;

  function changed(location: string): void {
    documents.linker.forget(location);
    for (const snapshot of documents.all) if (snapshot.mayDependOn(location)) documents.renew(snapshot);
    for (const { uri, dependencies } of shown.all)
      if (dependencies.has(location) && !documents.get(uri)) announceChange(uri);
  }

  function announce(): void {
    const locations = new Set(
      [...documents.all, ...shown.all].flatMap(({ dependencies }) => [...dependencies]),
    );
    const uris = [...locations].sort();
    documents.linker.keepOnly(locations);
    if (announced === (announced = uris.join('\n'))) return;
    const { hasPanel, watchers } = documents.client.profile;
    if (hasPanel) return void connection.sendNotification(linkedNotification, { uris });
    void watching?.then((old) => old?.dispose());
    watching =
      watchers === 'none' || uris.length === 0 ? undefined : watch(connection, uris, watchers === 'relative');
  }

  documents.onEvent(({ kind, snapshot, isRenewal }) => {
    if (kind === 'saved') return;
    if (kind === 'closed') announce();
    else snapshot.ready.then(announce, () => {});
    // Even opening a file can change it, since an editor brings back edits that were not saved.
    if (!isRenewal) changed(snapshot.uri.toString());
  });
  documents.onTouch(changed);
  shown.onChange(announce);
}

/** A name can have the signs of a glob in it, so the whole folder is watched. */
function watch(
  connection: Connection,
  uris: readonly string[],
  isRelative: boolean,
): Promise<Disposable | undefined> {
  const folders = new Set(uris.map((uri) => UriUtils.dirname(parseUri(uri)).toString()));
  const watchers = Array.from(folders, (baseUri) => ({
    globPattern: isRelative ? { baseUri, pattern: '*' } : `${parseUri(baseUri).path}/*`,
  }));
  return connection.client
    .register(DidChangeWatchedFilesNotification.type, { watchers })
    .catch(() => undefined);
}
