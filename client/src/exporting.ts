import type { CancellationToken, Uri } from 'vscode';
import type { Destination, Exported } from '../../server/src/protocol.js';
import { exportAsking } from '../panel/exporting.js';
import { answered, confirm, withProgress } from './user.js';

/** Has the server write a file, and shows its progress. Returns the note. */
export async function exportTo(
  file: Uri,
  write: (destination: Destination, token: CancellationToken) => Promise<Exported>,
): Promise<string | undefined> {
  const attempt = (warnsIfHuge: boolean): Promise<Exported> =>
    withProgress('Exporting', (token) => write({ file: file.toString(), warnsIfHuge }, token));
  return answered(await exportAsking(attempt, confirm)).note;
}
