/** The files that strangers have handed in. No link is followed, since one could lead to the key or to any other file. */
import type { EntryKind } from '../host/host.js';
import { fileError, messageOf } from '../text/errors.js';
import { sourceFromText, type Source } from '../text/source.js';
import { theDisk } from './disk.js';
import { readSource, unreadable, type FileToRead } from './read-file.js';

/** A path, or what is at hand. */
export type AnswerFile = FileToRead | { readonly name: string; readonly text: string };

export function nameOfAnswer(file: AnswerFile): string {
  return typeof file === 'string' ? file : file.name;
}

/** A folder stands for all files below it but the hidden ones. One without any stays, so that it gets its row. */
export async function filesAt(path: string): Promise<string[]> {
  const isFolder = await theDisk()
    .kindOf(path)
    .then(
      (kind) => kind === 'folder',
      () => false,
    );
  const names = isFolder ? (await theDisk().list(path)).filter((name) => !name.startsWith('.')) : [];
  if (names.length === 0) return [path];
  const folder = /[/\\]$/.test(path) ? path : `${path}/`;
  const found: string[][] = [];
  for (const name of names) found.push(await filesAt(folder + name.replace(/\/$/, '')));
  return found.flat();
}

const refusals: Record<Exclude<EntryKind, 'file'>, string> = {
  link: 'It is a link, and an answer cannot stand for another file. If the link is your own, name what it leads to.',
  device: 'It is a pipe or a device, not a file.',
  folder: 'The folder has no file that can be read.',
};

export async function readAnswerFile(file: AnswerFile): Promise<Source> {
  if (typeof file === 'object' && 'text' in file) return sourceFromText(file.text, file.name);
  if (typeof file === 'string') {
    // Opening a pipe would wait for its writer.
    const kind = await theDisk()
      .kindOf(file)
      .catch((error: unknown) => {
        throw unreadable(file, messageOf(error));
      });
    if (kind !== 'file') throw fileError(file, 'unreadable-file', refusals[kind]);
  }
  return readSource(file, { isAnswer: true });
}
