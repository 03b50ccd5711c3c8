/** "Compare with…": whether two files have the same models. */
import { Uri, window, workspace } from 'vscode';
import { isLiveView, type Server } from './server.js';
import { answered, nameOf, plain, targetOf, withProgress } from './user.js';

const PROBLEM_FILE = /\.(bool|cnf|dimacs|dnf|wcnf)$/i;
const MOST_LINES_IN_DIALOG = 20;

/** Offers the open files and those beside the first. To search a whole workspace can take long. */
async function chooseOther(first: Uri): Promise<Uri> {
  const open = workspace.textDocuments.filter(
    ({ languageId, uri }) => ['bool', 'dimacs'].includes(languageId) && !isLiveView(uri),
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
    }),
  );
  return uri ?? answered(await window.showOpenDialog({ openLabel: 'Compare' }))[0];
}

export async function compareWith(server: Server, target: unknown, other: unknown): Promise<string> {
  const first = targetOf(target);
  const second = other instanceof Uri ? other : await chooseOther(first);
  const uris = { first: first.toString(), second: second.toString() };
  const { summary, detail } = await withProgress('Comparing', (token) =>
    server.request('satlens/compare', uris, token),
  );
  if (!detail) void window.showInformationMessage(plain(summary));
  else if (detail.split('\n').length <= MOST_LINES_IN_DIALOG)
    void window.showWarningMessage(summary, { modal: true, detail });
  else await window.showTextDocument(await workspace.openTextDocument({ content: `${summary}\n${detail}` }));
  return summary;
}
