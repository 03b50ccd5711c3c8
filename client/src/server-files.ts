/** Reads and writes for the server, through VS Code's file system. */
import { FileSystemError, Uri, workspace } from 'vscode';
import { type BaseLanguageClient, LSPErrorCodes, ResponseError } from 'vscode-languageclient';
import {
  fromWire,
  MOST_WIRE_MEGABYTES,
  readFileRequest,
  toWire,
  unsavedTextRequest,
  type WireBytes,
  writeFileRequest,
} from '../../server/src/protocol.js';
import { messageOf } from '../panel/ports.js';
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

async function read(uri: Uri): Promise<WireBytes> {
  if ((await workspace.fs.stat(uri)).size > MOST_WIRE_MEGABYTES * 1e6)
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

export function serveFiles(client: BaseLanguageClient): void {
  client.onRequest(unsavedTextRequest, ({ uri }) => unsavedTextOf(uri));
  client.onRequest(readFileRequest, ({ uri }) => tellingTheCause(read(Uri.parse(uri))));
  client.onRequest(writeFileRequest, ({ uri, bytes }) =>
    tellingTheCause(workspace.fs.writeFile(Uri.parse(uri), fromWire(bytes))),
  );
}
