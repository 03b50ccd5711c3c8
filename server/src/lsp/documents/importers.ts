/** The files that import a document, open or not. A name that it gives may be used in any of them. */
import { UriUtils, type URI } from 'langium';
import { readSource } from '../../files/read-file.js';
import { mentionAt, mentionsLike, type Mention } from '../../language/editing/mentions.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { SatlensError } from '../../text/errors.js';
import { fileAt } from '../../text/source-map.js';
import { textOf } from '../../text/source.js';
import { detachedSnapshot, Snapshot, type Workspace } from './snapshot.js';

/** A workspace with more is searched only so far. */
const MOST_FOLDERS = 2000;

export interface Usage {
  readonly snapshot: Snapshot;
  readonly file: FormulaFile;
  readonly mention: Mention;
}

async function* formulaFilesIn({ files }: Workspace, root: URI): AsyncGenerator<URI> {
  const folders = [root];
  for (let next = 0; next < Math.min(folders.length, MOST_FOLDERS); next++) {
    for (const name of await files.list(folders[next].toString())) {
      if (name.startsWith('.') || name === 'node_modules/') continue;
      if (name.endsWith('/')) folders.push(UriUtils.joinPath(folders[next], name.slice(0, -1)));
      else if (name.endsWith('.bool')) yield UriUtils.joinPath(folders[next], name);
    }
  }
}

async function importingSnapshot(workspace: Workspace, uri: URI): Promise<Snapshot | undefined> {
  const { files } = workspace;
  const open = workspace.at(uri);
  try {
    const text = open?.text ?? textOf(await readSource(await files.toRead(uri.toString())));
    if (!/\bimport\b/i.test(text)) return undefined;
    const snapshot = open ?? detachedSnapshot(workspace, uri, text);
    await snapshot.ready;
    return snapshot;
  } catch (error) {
    if (error instanceof SatlensError) return undefined;
    throw error;
  }
}

/** A mention as each problem sees it that has its file, or any other file that has that name. The first is the document's own. */
export async function usagesOf(own: Usage): Promise<Usage[]> {
  const { workspace, uri } = own.snapshot;
  if (uri.scheme === 'untitled' || own.file.symbols.localAt.has(own.mention.token)) return [own];
  const others: Snapshot[] = [];
  for await (const each of formulaFilesIn(workspace, workspace.linker.rootOf(uri))) {
    const snapshot =
      each.toString() === uri.toString() ? undefined : await importingSnapshot(workspace, each);
    if (snapshot?.formulaFile) others.push(snapshot);
  }
  const usages = [own];
  for (const usage of usages) {
    const places = placesByFile(usage);
    for (const snapshot of others) {
      const file = snapshot.formulaFile as FormulaFile;
      const shared = file.files.files.findIndex(({ location = '' }) => places.has(location));
      const offset = file.files.starts[shared] + Number(places.get(file.files.files[shared]?.location ?? ''));
      const mention =
        shared >= 0 && !usages.some((known) => known.snapshot === snapshot) && mentionAt(file, offset);
      if (mention) usages.push({ snapshot, file, mention });
    }
  }
  return usages;
}

/** For each file that has the name, the offset of one mention in it. */
function placesByFile({ snapshot, file, mention }: Usage): Map<string, number> {
  const { files, starts } = file.files;
  return new Map(
    mentionsLike(file, mention).map(({ start }) => {
      const index = fileAt(file.files, start);
      return [files[index].location ?? snapshot.uri.toString(), start - starts[index]];
    }),
  );
}
