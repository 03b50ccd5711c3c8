/** "Compare with…": whether two files have the same models. */
import { RelativePattern, Uri, window, workspace } from 'vscode';
import { PREVIEW_SCHEME, type Server } from './server.js';
import { answered, nameOf, plain, targetOf, withProgress } from './user.js';

const FILES = '*.{bool,cnf,dimacs,dnf}';
const MOST_FILES = 200;
const MOST_LINES_IN_DIALOG = 20;

async function chooseOther(first: Uri): Promise<Uri> {
  const open = workspace.textDocuments.filter(
    ({ languageId, uri }) => ['bool', 'dimacs'].includes(languageId) && uri.scheme !== PREVIEW_SCHEME,
  );
  const beside =
    first.scheme === 'file'
      ? await workspace.findFiles(new RelativePattern(Uri.joinPath(first, '..'), FILES), null, MOST_FILES)
      : [];
  const found = await workspace.findFiles(`**/${FILES}`, '**/node_modules/**', MOST_FILES);
  const others = new Map(
    [...open.map(({ uri }) => uri), ...beside.sort(), ...found.sort()].map((uri) => [uri.toString(), uri]),
  );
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
