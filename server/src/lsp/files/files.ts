/** Files by their URIs. Those on this machine's disk are streamed, and all others go through the editor. */
import { host } from '#host';
import type { Connection } from 'vscode-languageserver';
import { type FileToRead, unreadable } from '../../files/read-file.js';
import {
  fromWire,
  MOST_WIRE_MEGABYTES,
  readFileRequest,
  toWire,
  unsavedTextRequest,
  writeFileRequest,
} from '../../protocol.js';
import { listFolderRequest } from '../../protocol/files.js';
import type { Output } from '../../text/byte-writer.js';
import { bytesOf } from '../../text/bytes.js';
import { IS_THE_INPUT, messageOf, SatlensError, unwritable } from '../../text/errors.js';
import type { Client } from '../client-profile.js';
import { parseUri, uriKey } from '../documents/uris.js';

export class Files {
  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
  ) {}

  private get canAsk(): boolean {
    return this.client.profile.hasFiles;
  }

  /** The server follows only documents of its own languages. Of any other, such as CSV, it asks for the text. */
  async unsavedText(uri: string): Promise<string | null> {
    return this.canAsk ? this.connection.sendRequest(unsavedTextRequest, { uri }) : null;
  }

  /** The names in a folder, or none if it cannot be read. That of a folder ends in `/`. */
  async list(uri: string): Promise<string[]> {
    const { scheme, fsPath } = parseUri(uri);
    if (host.disk && scheme === 'file') return host.disk.list(fsPath);
    return this.canAsk ? this.connection.sendRequest(listFolderRequest, { uri }).catch(() => []) : [];
  }

  /** The editor refuses a file of more than `mostBytes` before it sends it. */
  async toRead(uri: string, mostBytes?: number): Promise<FileToRead> {
    const { scheme, fsPath: name } = parseUri(uri);
    if (host.disk && scheme === 'file') return name;
    if (!this.canAsk) throw new SatlensError('Open the file in an editor first, as a formula or as DIMACS.');
    try {
      return {
        name,
        bytes: fromWire(await this.connection.sendRequest(readFileRequest, { uri, mostBytes })),
      };
    } catch (error) {
      throw unreadable(name, messageOf(error));
    }
  }

  /** Writes a file whole or not at all, and never over its source. */
  async write(uri: string, output: Output, sourceUri: string): Promise<void> {
    const { scheme, fsPath: name } = parseUri(uri);
    if (host.disk && scheme === 'file') return host.disk.write(name, output, [parseUri(sourceUri).fsPath]);
    // Whether a file system tells the cases apart cannot be asked.
    if (uriKey(uri).toLowerCase() === uriKey(sourceUri).toLowerCase()) throw unwritable(name, IS_THE_INPUT);
    let bytes = '';
    for await (const chunk of output) {
      bytes += toWire(bytesOf(chunk));
      if (bytes.length > MOST_WIRE_MEGABYTES * 1e6)
        throw unwritable(
          name,
          `it is larger than ${MOST_WIRE_MEGABYTES} MB. Save it to a disk, on the desktop`,
        );
    }
    await this.connection.sendRequest(writeFileRequest, { uri, bytes }).catch((error: unknown) => {
      throw unwritable(name, messageOf(error));
    });
  }
}
