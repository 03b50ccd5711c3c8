/** "Show CNF", a read-only document that follows its source, and "Export CNF". */
import {
  Disposable,
  EventEmitter,
  languages,
  Uri,
  ViewColumn,
  window,
  workspace,
  type CancellationToken,
  type TextDocument,
  type TextDocumentContentProvider,
} from 'vscode';
import type { CnfStyle } from '../../server/src/protocol.js';
import { PREVIEW_SCHEME, type Server } from './server.js';
import { answered, askWhereToSave, messageOf, nameOf, plain, targetOf, withProgress } from './user.js';

const PAUSE_MILLISECONDS = 200;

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
];

function openPreviews(): TextDocument[] {
  return workspace.textDocuments.filter(({ uri }) => uri.scheme === PREVIEW_SCHEME);
}

export class CnfPreview implements TextDocumentContentProvider, Disposable {
  private readonly changes = new EventEmitter<Uri>();
  readonly onDidChange = this.changes.event;
  private style: CnfStyle = styles[0];
  private pause?: NodeJS.Timeout;
  private readonly listeners = Disposable.from(
    workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, this),
    workspace.onDidChangeTextDocument(({ document }) => this.follow(document.uri)),
  );

  constructor(private readonly server: Server) {}

  async provideTextDocumentContent({ query }: Uri, token: CancellationToken): Promise<string> {
    const { format, encoding } = this.style;
    try {
      return await this.server.request('satlens/cnf', { uri: query, format, encoding }, token);
    } catch (error) {
      return `${format === 'dimacs' ? 'c' : '//'} There is no CNF yet. ${messageOf(error)}\n`;
    }
  }

  async show(target: unknown): Promise<void> {
    const source = targetOf(target);
    const uri = Uri.from({
      scheme: PREVIEW_SCHEME,
      path: `CNF of ${nameOf(source)}`,
      query: source.toString(),
    });
    const document = await this.colour(await workspace.openTextDocument(uri));
    await window.showTextDocument(document, {
      viewColumn: ViewColumn.Beside,
      preserveFocus: true,
      preview: false,
    });
  }

  async chooseStyle(): Promise<void> {
    this.style = answered(await window.showQuickPick(styles, { title: 'Show the CNF as' }));
    for (const document of openPreviews()) this.changes.fire((await this.colour(document)).uri);
  }

  async export(target: unknown): Promise<void> {
    const source = targetOf(target);
    const dimacsFirst = styles.toSorted((a, b) => a.format.localeCompare(b.format));
    const { format, encoding } = answered(
      await window.showQuickPick(dimacsFirst, { title: 'Export the CNF as' }),
    );
    const path = await askWhereToSave(source, format === 'dimacs' ? '.cnf' : '-cnf.txt');
    await withProgress('Exporting', (token) =>
      this.server.request('satlens/exportCnf', { uri: source.toString(), format, encoding, path }, token),
    );
    void window.showInformationMessage(plain(`Saved ${nameOf(Uri.file(path))}.`));
  }

  dispose(): void {
    clearTimeout(this.pause);
    this.listeners.dispose();
  }

  private colour(document: TextDocument): Thenable<TextDocument> {
    return languages.setTextDocumentLanguage(document, this.style.format === 'dimacs' ? 'dimacs' : 'bool');
  }

  private follow(edited: Uri): void {
    if (!openPreviews().some(({ uri }) => uri.query === edited.toString())) return;
    clearTimeout(this.pause);
    this.pause = setTimeout(
      () => openPreviews().forEach(({ uri }) => this.changes.fire(uri)),
      PAUSE_MILLISECONDS,
    );
  }
}
