/** Reads and writes for the server, through VS Code's file system. */
import { FileSystemError, FileType, Uri, workspace } from 'vscode';
import { type BaseLanguageClient, LSPErrorCodes, ResponseError } from 'vscode-languageclient';
import {
  fromWire,
  listFolderRequest,
  MOST_WIRE_MEGABYTES,
  readFileRequest,
  toWire,
  unsavedTextRequest,
  writeFileRequest,
  type WireBytes,
} from '../../server/src/protocol.js';
import { messageOf } from '../panel/ports.js';
import type { Platform } from './platform.js';
import { hasFileSystem } from './schemes.js';

const causes: Record<string, string | undefined> = {
  FileNotFound: 'there is no such file or folder',
  FileNotADirectory: 'part of the path is not a folder',
  FileIsADirectory: 'it is a folder, not a file',
  NoPermissions: 'permission is denied',
};

function unsavedTextOf(uri: string): string | null {
  const open = workspace.textDocuments.find((document) => document.uri.toString() === uri);
  // An untitled document, or a committed version, is on no file system.
  return open && (open.isDirty || !hasFileSystem(open.uri)) ? open.getText() : null;
}

async function read(
  uri: Uri,
  mostBytes: number | undefined,
  { readCommitted }: Platform,
): Promise<WireBytes> {
  const committed = await readCommitted?.(uri);
  if (committed) return toWire(committed);
  const { size } = await workspace.fs.stat(uri);
  if (mostBytes !== undefined && size > mostBytes)
    throw new Error(`it is larger than ${mostBytes / 1e6} MB, which is the limit`);
  if (size > MOST_WIRE_MEGABYTES * 1e6)
    throw new Error(`it is larger than ${MOST_WIRE_MEGABYTES} MB. Open it from a disk, on the desktop`);
  return toWire(await workspace.fs.readFile(uri));
}

async function tellingTheCause<T>(work: Thenable<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const cause = error instanceof FileSystemError ? causes[error.code] : undefined;
    throw new ResponseError(LSPErrorCodes.RequestFailed, cause ?? messageOf(error));
  }
}

async function list(folder: Uri): Promise<string[]> {
  const entries = await workspace.fs.readDirectory(folder);
  return entries.map(([name, type]) => (type === FileType.Directory ? `${name}/` : name));
}

export function serveFiles(client: BaseLanguageClient, platform: Platform): void {
  client.onRequest(listFolderRequest, ({ uri }) => tellingTheCause(list(Uri.parse(uri))));
  client.onRequest(unsavedTextRequest, ({ uri }) => unsavedTextOf(uri));
  client.onRequest(readFileRequest, ({ uri, mostBytes }) =>
    tellingTheCause(read(Uri.parse(uri), mostBytes, platform)),
  );
  client.onRequest(writeFileRequest, ({ uri, bytes }) =>
    tellingTheCause(workspace.fs.writeFile(Uri.parse(uri), fromWire(bytes))),
  );
}
