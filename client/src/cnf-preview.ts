/** "Show CNF", a read-only document that follows its source, and "Export CNF". */
import { type CancellationToken, type Uri, window } from 'vscode';
import { type CnfStyle, requests } from '../../server/src/protocol.js';
import { messageOf } from '../panel/ports.js';
import { exportTo } from './exporting.js';
import { Preview } from './preview.js';
import { viewSchemes } from './schemes.js';
import type { Server } from './server.js';
import { answered, askWhereToSave, nameOf, plain } from './user.js';

const styles: (CnfStyle & { label: string; description: string })[] = [
  {
    format: 'text',
    encoding: 'classic',
    label: 'Readable, classic',
    description: 'the textbook Tseitin transformation',
  },
  {
    format: 'dimacs',
    encoding: 'classic',
    label: 'DIMACS, classic',
    description: 'the same clauses as numbers',
  },
  {
    format: 'text',
    encoding: 'compact',
    label: 'Readable, compact',
    description: 'fewer helpers and clauses',
  },
  { format: 'dimacs', encoding: 'compact', label: 'DIMACS, compact', description: 'what the solver gets' },
  {
    format: 'text',
    encoding: 'direct',
    label: 'Readable, direct',
    description: 'no helpers, by distributing',
  },
];

const wcnf = {
  format: 'wcnf',
  label: 'WCNF',
  description: 'with the objectives, for a MaxSAT solver',
} as const;
const endings = { dimacs: '.cnf', text: '-cnf.txt', wcnf: '.wcnf' };

export class CnfPreview extends Preview {
  private style: CnfStyle = styles[0];

  constructor(server: Server) {
    super(server, viewSchemes.cnf, 'CNF');
  }

  protected get language(): string {
    return this.style.format === 'dimacs' ? 'dimacs' : 'bool';
  }

  protected async textFor(uri: string, token: CancellationToken): Promise<string> {
    const { format, encoding } = this.style;
    try {
      return await this.server.request(requests.cnf, { uri, format, encoding }, token);
    } catch (error) {
      return `${format === 'dimacs' ? 'c' : '//'} There is no CNF yet. ${messageOf(error)}\n`;
    }
  }

  async chooseStyle(): Promise<void> {
    this.style = answered(await window.showQuickPick(styles, { title: 'Show the CNF as' }));
    await this.views.renewAll();
  }

  async export(source: Uri): Promise<void> {
    const dimacsFirst = styles.toSorted((a, b) => a.format.localeCompare(b.format));
    const style = answered(
      await window.showQuickPick([...dimacsFirst, wcnf], { title: 'Export the CNF as' }),
    );
    const file = answered(await askWhereToSave(source, endings[style.format]));
    const note = await exportTo(file, (destination, token) =>
      this.server.request(requests.exportCnf, { ...style, ...destination, uri: source.toString() }, token),
    );
    void window.showInformationMessage(plain(`Saved ${nameOf(file)}. ${note ?? ''}`.trim()));
  }
}
