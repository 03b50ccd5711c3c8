import type { Connection } from 'vscode-languageserver';
import { changedNotification, touchedNotification } from '../../protocol/notifications.js';
import type { Documents } from './documents.js';
import { PAUSE_MILLISECONDS } from './snapshot.js';

/**
 * Tells the extension when a problem has changed, so that all its views follow at the pace of the analyses. Returns the
 * function that does so.
 */
export function announceChanges(connection: Connection, documents: Documents): (uri: string) => void {
  const pauses = new Map<string, ReturnType<typeof setTimeout>>();

  function announce(uri: string): void {
    if (!documents.client.profile.hasPanel) return;
    void connection.sendNotification(changedNotification, { uri, hasPaused: false });
    clearTimeout(pauses.get(uri));
    const endPause = (): void => {
      pauses.delete(uri);
      void connection.sendNotification(changedNotification, { uri, hasPaused: true });
    };
    pauses.set(uri, setTimeout(endPause, PAUSE_MILLISECONDS));
  }

  // Opening changes nothing, but closing drops the edits that were not saved.
  documents.onEvent(({ kind, snapshot }) => {
    if (kind === 'edited' || (kind === 'closed' && snapshot.version > 1)) announce(snapshot.textDocument.uri);
  });
  connection.onNotification(touchedNotification, ({ uri }) => {
    documents.touch(uri);
    if (!documents.get(uri)) announce(uri);
  });
  return announce;
}
