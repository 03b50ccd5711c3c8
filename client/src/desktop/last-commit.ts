/** A file as the last commit has it: a read-only document, whose URI has the path and the commit as its query. */
import { realpath } from 'node:fs/promises';
import { Uri, workspace, type Disposable } from 'vscode';
import { findGit, placesOfGit, type GitSetting } from './find-git.js';
import { OTHERWISE, type Committed, type Git } from './git.js';
import { nameOf } from '../user.js';

const SCHEME = 'satlens-commit';

async function trustedGit(): Promise<Git> {
  // A repository's configuration can name programs for git to run.
  if (!workspace.isTrusted)
    throw new Error(`satlens runs git only in a trusted workspace. Trust this one, or ${OTHERWISE}`);
  return findGit(placesOfGit(workspace.getConfiguration('git').get<GitSetting>('path')));
}

/** Throws, with the way out, if there is no such version. */
export async function lastCommitOf(file: Uri): Promise<Uri> {
  const name = nameOf(file);
  const path = file.scheme === 'file' && (await realpath(file.fsPath).catch(() => undefined));
  if (!path)
    throw new Error(`${name} is not a file on disk, so it has no last commit. Instead, ${OTHERWISE}`);
  const git = await trustedGit();
  const committed = await git.lastCommitOf(path);
  // It keeps its ending, which tells its format.
  const title = name.replace(/(\.[^.]*)?$/, ` (commit ${committed.commit})$&`);
  return Uri.joinPath(file, '..', title).with({ scheme: SCHEME, query: JSON.stringify(committed) });
}

/** A file that a version imports or reads has that version's query, and its own path. */
function committedAt({ query, path, fsPath }: Uri): Committed {
  const committed = JSON.parse(query) as Committed;
  return path.includes(` (commit ${committed.commit})`) ? committed : { ...committed, path: fsPath };
}

export async function readCommitted(uri: Uri): Promise<Uint8Array | undefined> {
  if (uri.scheme !== SCHEME) return undefined;
  const committed = committedAt(uri);
  const git = await trustedGit();
  return git.bytesOf(committed).catch(() => {
    throw new Error(`the commit ${committed.commit} does not have it`);
  });
}

async function committedText(uri: Uri): Promise<string> {
  const committed = committedAt(uri);
  const git = await trustedGit();
  return workspace.decode(await git.bytesOf(committed), { uri: Uri.file(committed.path) });
}

export function provideCommittedTexts(): Disposable {
  return workspace.registerTextDocumentContentProvider(SCHEME, { provideTextDocumentContent: committedText });
}
