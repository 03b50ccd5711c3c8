/** Shows results in an editor that has no panel: a short one as a message, and a long one as a document. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  MessageType,
  ShowMessageNotification,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { writeWhole, type Output } from '../../jobs/write-file.js';
import { onExit } from '../../solvers/external/on-exit.js';
import type { Source } from '../../text/source.js';

export class PlainEditor {
  private folder?: string;

  constructor(
    private readonly connection: Connection,
    private readonly client: InitializeParams,
  ) {}

  say(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
  }

  /** LSP 3.17 can only show a file, so this writes one, which lasts as long as the server. */
  async showDocument(source: Source, what: 'cnf' | 'expansion' | 'models', content: Output): Promise<void> {
    const stem = source.name.replace(/^.*[\\/]|\.[^.]*$/g, '').replace(/[^\p{L}\p{N}_-]+/gu, '-');
    // A new path each time, since an editor would go on showing its buffer of the old one.
    const path = join(mkdtempSync(join(this.privateFolder(), what)), `${stem.slice(0, 60)}-${what}.txt`);
    await writeWhole(path, content);
    const tellWhere = (): void => this.say(`Open ${path} to see the ${what === 'cnf' ? 'CNF' : what}.`);
    if (!this.client.capabilities.window?.showDocument?.support) return tellWhere();
    this.connection.window
      .showDocument({ uri: pathToFileURL(path).href, takeFocus: true })
      .then(({ success }) => success || tellWhere())
      .catch(tellWhere);
  }

  private privateFolder(): string {
    if (this.folder) return this.folder;
    const folder = (this.folder = mkdtempSync(join(tmpdir(), 'satlens-')));
    onExit(() => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }
}
