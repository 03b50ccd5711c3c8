/** Reads and writes for the server. What it writes is downloaded. */
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver-protocol/browser.js';
import {
  fromWire,
  listFolderRequest,
  readFileRequest,
  toWire,
  unsavedTextRequest,
  writeFileRequest,
} from '../../server/src/protocol.js';
import { withEnding } from '../common/file-names.js';
import { download } from './computer.js';
import type { Server } from './server.js';
import { nameIn, uriOf } from './uris.js';
import type { Workspace } from './workspace.js';

const MISSING = 'the playground has no such file. Drop it on the page, or add it with the menu "File"';
const UNREADABLE = 'the browser cannot read it. If it is a folder, drop the files that are in it';

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

export class ServerFiles {
  /** The files from the person's computer that the server may read. A `File` is only a handle. */
  private readonly lent = new Map<string, File>();

  constructor(
    server: Server,
    private readonly workspace: Workspace,
  ) {
    server.answer(unsavedTextRequest, ({ uri }) => workspace.fileAt(uri)?.state.doc.toString() ?? null);
    server.answer(readFileRequest, async ({ uri }) => toWire(await this.bytesAt(uri)));
    server.answer(listFolderRequest, ({ uri }) => namesIn(nameIn(uri), workspace.names));
    server.answer(writeFileRequest, ({ uri, bytes }) => download(nameIn(uri), fromWire(bytes)));
  }

  /** Gives a file of the computer a URI. */
  lend(file: File): string {
    const uri = uriOf(file.name, `computer${this.lent.size}`);
    this.lent.set(uri, file);
    return uri;
  }

  private async bytesAt(uri: string): Promise<Uint8Array> {
    const lent = this.lent.get(uri);
    if (lent) return new Uint8Array(await lent.arrayBuffer().catch(() => refuse(UNREADABLE)));
    const file = this.workspace.fileAt(uri) ?? refuse(MISSING);
    return new TextEncoder().encode(file.state.doc.toString());
  }
}

/** Where the server is to write what it makes from a file. */
export function downloadUri(source: string, ending: string): string {
  return uriOf(withEnding(nameIn(source), ending), 'download');
}

/** The name of a folder ends in `/`. */
function namesIn(folder: string, paths: readonly string[]): string[] {
  const prefix = folder.replace(/[^/]$/, '$&/');
  const inside = paths.filter((path) => path.startsWith(prefix));
  return [...new Set(inside.map((path) => path.slice(prefix.length).replace(/\/.*/, '/')))];
}
