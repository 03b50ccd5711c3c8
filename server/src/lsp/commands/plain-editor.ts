/** Shows results in an editor that has no panel: a short one as a message, and a long one as a document. */
import { URI } from 'langium';
import { type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { theDisk } from '../../files/disk.js';
import type { Output } from '../../text/byte-writer.js';
import type { Source } from '../../text/source.js';
import { baseName } from '../../text/wording.js';
import type { ClientProfile } from '../client-profile.js';

export class PlainEditor {
  constructor(
    private readonly connection: Connection,
    private readonly client: ClientProfile,
  ) {}

  say(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
  }

  /** LSP 3.17 can only show a file, so this writes one, which lasts as long as the server. */
  async showDocument(
    source: Source,
    what: 'cnf' | 'expansion' | 'models' | 'rewriting',
    content: Output,
  ): Promise<void> {
    const stem = baseName(source.name)
      .replace(/\.[^.]*$/, '')
      .replace(/[^\p{L}\p{N}_-]+/gu, '-');
    // A new path each time, since an editor would go on showing its buffer of the old one.
    const path = theDisk().scratchPath(`${stem.slice(0, 60)}-${what}.txt`);
    await theDisk().write(path, content);
    const tellWhere = (): void => this.say(`Open ${path} to see the ${what === 'cnf' ? 'CNF' : what}.`);
    if (!this.client.showsDocuments) return tellWhere();
    this.connection.window
      .showDocument({ uri: URI.file(path).toString(), takeFocus: true })
      .then(({ success }) => success || tellWhere())
      .catch(tellWhere);
  }
}
