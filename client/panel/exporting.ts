import type { Exported } from '../../server/src/protocol.js';
import type { Files } from './ports.js';

/** Has the server write a file. If it would be huge, the user is told its size and asked first. Nothing if they say no. */
export async function exportAsking(
  write: (warnsIfHuge: boolean) => Promise<Exported>,
  confirm: Files['confirm'],
): Promise<Exported | undefined> {
  const first = await write(true);
  if (!first.warning) return first;
  return (await confirm(first.warning, 'Export anyway')) ? write(false) : undefined;
}
