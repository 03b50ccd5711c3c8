/** How Langium reads a file that is not open: in any encoding and packing, from the disk or through the editor. */
import { EmptyFileSystemProvider, type URI } from 'langium';
import { readSource } from '../../files/read-file.js';
import { textOf } from '../../text/source.js';
import type { Files } from './files.js';

export class FileSystem extends EmptyFileSystemProvider {
  constructor(private readonly files: Files) {
    super();
  }

  override async readFile(uri?: URI): Promise<string> {
    return textOf(await readSource(await this.files.toRead(String(uri))));
  }
}
