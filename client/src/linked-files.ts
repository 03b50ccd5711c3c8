/** Tells the server of each change to a file that a document imports or reads, in whatever language and saved or not. */
import { Disposable } from 'vscode';
import { linkedNotification } from '../../server/src/protocol.js';
import { touchOnChange } from './following.js';
import type { Server } from './server.js';

export function watchLinkedFiles(server: Server): Disposable {
  let watching: Disposable | undefined;
  const listening = server.on(linkedNotification, ({ uris }) => {
    const before = watching;
    watching = touchOnChange(server, uris);
    before?.dispose();
  });
  return Disposable.from(listening, { dispose: () => void watching?.dispose() });
}
