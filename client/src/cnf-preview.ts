/** "Show CNF", a read-only document that follows its source, and "Export CNF". */
import { type CancellationToken, type Uri, window } from 'vscode';
import { type CnfStyle, requests } from '../../server/src/protocol.js';
import type { Language } from '../common/file-names.js';
import { absenceOf, cnfStyles, exportEndings, exportStyles, languageOfStyle } from '../common/previews.js';
import { exportTo } from './exporting.js';
import { Preview } from './preview.js';
import { viewSchemes } from './schemes.js';
import type { Server } from './server.js';
import { answered, askWhereToSave, nameOf, plain } from './user.js';

export class CnfPreview extends Preview {
  private style: CnfStyle = cnfStyles[0];

  constructor(server: Server) {
    super(server, viewSchemes.cnf, 'CNF');
  }

  protected get language(): Language {
    return languageOfStyle(this.style);
  }

  protected textFor(uri: string, token: CancellationToken): Promise<string> {
    const { format, encoding } = this.style;
    return this.server
      .request(requests.cnf, { uri, format, encoding }, token)
      .catch((error: unknown) => absenceOf('CNF', this.language, error));
  }

  async chooseStyle(): Promise<void> {
    this.style = answered(await window.showQuickPick(cnfStyles, { title: 'Show the CNF as' }));
    await this.views.renewAll();
  }

  async export(source: Uri): Promise<void> {
    const style = answered(await window.showQuickPick(exportStyles, { title: 'Export the CNF as' }));
    const file = answered(await askWhereToSave(source, exportEndings[style.format]));
    const note = await exportTo(file, (destination, token) =>
      this.server.request(requests.exportCnf, { ...style, ...destination, uri: source.toString() }, token),
    );
    void window.showInformationMessage(plain(`Saved ${nameOf(file)}. ${note ?? ''}`.trim()));
  }
}
