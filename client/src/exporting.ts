import { window, type CancellationToken, type Uri } from 'vscode';
import type { Destination, Exported } from '../../server/src/protocol.js';
import { answered, withProgress } from './user.js';

/** Has the server write a file. If it would be huge, the user is told its size and asked first. Returns the note. */
export async function exportTo(
  file: Uri,
  write: (destination: Destination, token: CancellationToken) => Promise<Exported>,
): Promise<string | undefined> {
  const attempt = (warnsIfHuge: boolean): Promise<Exported> =>
    withProgress('Exporting', (token) => write({ file: file.toString(), warnsIfHuge }, token));
  let exported = await attempt(true);
  if (exported.warning) {
    answered(await window.showWarningMessage(exported.warning, { modal: true }, 'Export anyway'));
    exported = await attempt(false);
  }
  return exported.note;
}
