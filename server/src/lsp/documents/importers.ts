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

async function* filesIn({ files }: Workspace, root: URI, wanted: RegExp): AsyncGenerator<URI> {
  const folders = [root];
  for (let next = 0; next < Math.min(folders.length, MOST_FOLDERS); next++) {
    for (const name of await files.list(folders[next].toString())) {
      if (name.startsWith('.') || name === 'node_modules/') continue;
      if (name.endsWith('/')) folders.push(UriUtils.joinPath(folders[next], name.slice(0, -1)));
      else if (wanted.test(name)) yield UriUtils.joinPath(folders[next], name);
    }
  }
}

/** Of a file, open or not. Nothing if it cannot be read, or its text does not have what is `wanted`. */
export async function snapshotAt(
  workspace: Workspace,
  uri: URI,
  wanted?: RegExp,
): Promise<Snapshot | undefined> {
  const { files } = workspace;
  const open = workspace.at(uri);
  try {
    const text = open?.text ?? textOf(await readSource(await files.toRead(uri.toString())));
    if (wanted && !wanted.test(text)) return undefined;
    const snapshot = open ?? detachedSnapshot(workspace, uri, text);
    await snapshot.ready;
    return snapshot;
  } catch (error) {
    if (error instanceof SatlensError) return undefined;
    throw error;
  }
}

/** The other files under a document's root that have such a name and import anything. */
export async function importersBeside({ workspace, uri }: Snapshot, wanted: RegExp): Promise<Snapshot[]> {
  if (uri.scheme === 'untitled') return [];
  const others: Snapshot[] = [];
  for await (const each of filesIn(workspace, workspace.linker.rootOf(uri), wanted)) {
    const snapshot =
      each.toString() === uri.toString() ? undefined : await snapshotAt(workspace, each, /\bimports?\b/i);
    if (snapshot) others.push(snapshot);
  }
  return others;
}

/** A mention as each problem sees it that has its file, or any other file that has that name. The first is the document's own. */
export async function usagesOf(own: Usage): Promise<Usage[]> {
  if (own.file.symbols.localAt.has(own.mention.token)) return [own];
  const others = (await importersBeside(own.snapshot, /\.bool$/)).filter(({ formulaFile }) => formulaFile);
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
