/** "Compare with…" and "Compare with the last commit": which two versions to compare. */
import { Uri, window, workspace } from 'vscode';
import { allExtensions } from '../../server/src/protocol.js';
import type { ComparisonViews } from './comparison-views.js';
import type { Platform } from './platform.js';
import { isLiveView } from './schemes.js';
import { answered, nameOf } from './user.js';

const PROBLEM_FILE = new RegExp(`\\.(${allExtensions.join('|')})$`, 'i');

/** Offers the open files and those beside the first. To search a whole workspace can take long. */
async function chooseOther(first: Uri): Promise<Uri> {
  const open = workspace.textDocuments.filter(
    ({ languageId, uri }) => ['bool', 'dimacs', 'uvl'].includes(languageId) && !isLiveView(uri),
  );
  const folder = Uri.joinPath(first, '..');
  // An untitled document has no folder.
  const entries = await workspace.fs.readDirectory(folder).then(undefined, () => []);
  const beside = entries.flatMap(([name]) => (PROBLEM_FILE.test(name) ? Uri.joinPath(folder, name) : []));
  const others = new Map([...open.map(({ uri }) => uri), ...beside].map((uri) => [uri.toString(), uri]));
  others.delete(first.toString());
  const items = [...others.values()].map((uri) => ({
    label: nameOf(uri),
    description: workspace.asRelativePath(uri).slice(0, -nameOf(uri).length),
    uri,
  }));
  const { uri } = answered(
    await window.showQuickPick([...items, { label: 'Another file…', uri: undefined }], {
      title: `Compare ${nameOf(first)} with…`,
      placeHolder: 'Choose the old version',
    }),
  );
  return uri ?? answered(await window.showOpenDialog({ openLabel: 'Compare' }))[0];
}

/** A program passes the old version and the new. The explorer passes the files that are selected, as `other`. */
export async function compareWith(
  views: ComparisonViews,
  file: Uri,
  other: unknown,
): Promise<string | undefined> {
  if (other instanceof Uri) return views.show(file, other);
  const selected = Array.isArray(other) ? other.filter((each) => each instanceof Uri) : [];
  if (selected.length === 2) return views.show(selected[0], selected[1]);
  return views.show(await chooseOther(file), file);
}

export async function compareWithLastCommit(
  views: ComparisonViews,
  file: Uri,
  { lastCommitOf }: Platform,
): Promise<string | undefined> {
  return views.show(await lastCommitOf(file), file);
}
