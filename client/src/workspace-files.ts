/** The workspace's `.bool` files. `findFiles` needs ripgrep, which our code-server lacks. */
import { FileType, Uri, workspace, type CancellationToken, type Disposable } from 'vscode';

function isSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

export function isWorkspaceFile(uri: Uri): boolean {
  const folder = workspace.getWorkspaceFolder(uri);
  return (
    folder !== undefined &&
    uri.path.endsWith('.bool') &&
    !uri.path.slice(folder.uri.path.length).split('/').some(isSkipped)
  );
}

/** Links to folders are not followed, since they can go round in a circle. */
export async function* workspaceFiles(token?: CancellationToken): AsyncGenerator<Uri> {
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  for (const folder of folders) {
    for (const [name, type] of await workspace.fs.readDirectory(folder).then(undefined, () => [])) {
      if (token?.isCancellationRequested) return;
      if (type === FileType.Directory && !isSkipped(name)) folders.push(Uri.joinPath(folder, name));
      else if (type & FileType.File && name.endsWith('.bool') && !isSkipped(name))
        yield Uri.joinPath(folder, name);
    }
  }
}

/** Tells of each such file that is made, changed or deleted. */
export function watchWorkspaceFiles(listener: (uri: Uri) => unknown): Disposable {
  const watcher = workspace.createFileSystemWatcher('**/*.bool');
  for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete])
    event((uri) => isWorkspaceFile(uri) && listener(uri));
  return watcher;
}
