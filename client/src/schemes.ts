/** What kind of document a URI stands for. */
import { workspace, type Uri } from 'vscode';

/** The live views have schemes of their own. The server is not told of them, so they get no marks. */
export const viewSchemes = { cnf: 'satlens-cnf', expansion: 'satlens-expansion' };

export function isLiveView({ scheme }: Uri): boolean {
  return Object.values(viewSchemes).includes(scheme);
}

export function hasFileSystem({ scheme }: Uri): boolean {
  return workspace.fs.isWritableFileSystem(scheme) !== undefined;
}

/** Of the documents that the server follows. Not all, since an old version in a diff should get no marks. */
export function followedSchemes(): string[] {
  const ofWorkspace = (workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme);
  return [...new Set(['file', 'untitled', 'vscode-vfs', 'vscode-userdata', ...ofWorkspace])];
}
