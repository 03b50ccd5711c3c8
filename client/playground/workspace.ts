/**
 * The files of the open project. Only the main file and the one on screen are open in the language server, so only they
 * are analysed. The server reads the others as it would from a disk.
 */
import type { Extension } from '@codemirror/state';
import type { EditorView, ViewUpdate } from '@codemirror/view';
import { Emitter } from 'vscode-jsonrpc';
import {
  TextDocumentEdit,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver-protocol/browser.js';
import {
  linkedNotification,
  type Pin,
  type Project,
  type ProjectFile,
  type Range,
  touchedNotification,
} from '../../server/src/protocol.js';
import { languageOf } from '../common/file-names.js';
import { FileEditor } from './editor/file-editor.js';
import { spanOf } from './editor/positions.js';
import { Observable } from './observable.js';
import type { Server } from './server.js';
import { nameIn, projectKeyIn, uriOf } from './uris.js';

const BLANK: ProjectFile = { name: 'problem.bool', text: '' };

export interface Layout {
  readonly files: readonly FileEditor[];
  readonly shown: FileEditor;
  /** What the panel is about: the problem that was shown last, unless another imports that. */
  readonly main: FileEditor;
  /** What the lens is about: the file that is shown, or the main one if that is data. */
  readonly problem: FileEditor;
  readonly problemUri: string;
}

const isProblem = ({ name }: { name: string }): boolean => languageOf(name) !== undefined;

export class Workspace {
  /** Absent until the first project is open. */
  readonly layout = new Observable<Layout | undefined>(undefined);
  private readonly changes = new Emitter<void>();
  /** The person has changed a text, a name or a pin. */
  readonly onChange = this.changes.event;
  private readonly unseenEdits = new Emitter<readonly string[]>();
  /** An edit from the server has changed the files with these names, which are not on screen. */
  readonly onUnseenEdit = this.unseenEdits.event;
  private readonly updates = new Emitter<ViewUpdate>();
  /** Anything has happened in the editor of the layout's `problem`. */
  readonly onProblemUpdate = this.updates.event;
  /** It changes whenever a project is opened. */
  projectKey = 0;
  /** The URIs of all that the open files import and read. */
  private linked: readonly string[] = [];

  constructor(
    private readonly server: Server,
    private readonly featuresOf: (uri: string) => Extension,
  ) {
    server.on(linkedNotification, ({ uris }) => (this.linked = uris));
  }

  get files(): readonly FileEditor[] {
    return this.layout.value?.files ?? [];
  }

  get names(): string[] {
    return this.files.map(({ name }) => name);
  }

  get characters(): number {
    return this.files.reduce((sum, { state }) => sum + state.doc.length, 0);
  }

  get problemView(): EditorView | undefined {
    return this.layout.value?.problem.mounted?.view;
  }

  open(project: Project): void {
    this.files.forEach((file) => file.unmount());
    this.projectKey++;
    const files = project.files.map((file) => this.editorOf(file));
    this.arrange(files, { main: files.find(({ name }) => name === project.main) });
  }

  uriOf({ name }: { name: string }): string {
    return uriOf(name, String(this.projectKey));
  }

  fileAt(uri: string): FileEditor | undefined {
    if (projectKeyIn(uri) !== String(this.projectKey)) return undefined;
    const wanted = nameIn(uri);
    return this.files.find(({ name }) => name === wanted);
  }

  /** Of the text that the server has, if the file is open there. */
  versionAt(uri: string): number | undefined {
    return this.server.client.workspace.getFile(uri)?.version;
  }

  show(file: FileEditor): void {
    const isPart = this.linked.includes(this.uriOf(file));
    this.arrange(this.files, { shown: file, main: isPart ? undefined : file });
  }

  makeMain(file: FileEditor): void {
    this.arrange(this.files, { shown: this.layout.value?.shown, main: file });
  }

  /** A file that has the name already gets the text, as an edit that can be undone. */
  add(added: ProjectFile): FileEditor {
    const known = this.files.find(({ name }) => name === added.name);
    const file = known ?? this.editorOf(added);
    known?.apply({ changes: { from: 0, to: known.state.doc.length, insert: added.text } });
    this.arrange(known ? this.files : [...this.files, file], { shown: this.layout.value?.shown });
    this.touch(file);
    return file;
  }

  rename(file: FileEditor, name: string): void {
    const old = { name: file.name };
    file.unmount();
    file.name = name;
    this.show(file);
    this.touch(old);
    this.touch(file);
  }

  remove(file: FileEditor): void {
    file.unmount();
    this.arrange(
      this.files.filter((other) => other !== file),
      {},
    );
    this.touch(file);
  }

  setPins(file: FileEditor, pins: readonly Pin[]): void {
    // The panel reorders pins by itself, which must not make a link the person's own work.
    const keyOf = (each: readonly Pin[]): string => JSON.stringify(each.toSorted());
    if (keyOf(pins) === keyOf(file.pins)) return;
    file.pins = pins;
    this.changes.fire();
  }

  select(file: FileEditor, range: Range): void {
    this.show(file);
    const { from, to } = spanOf(file.state.doc, range);
    file.apply({ selection: { anchor: from, head: to }, scrollIntoView: true });
  }

  /** It applies all of the edit, or none if a text is gone or is another by now. */
  applyEdit({ changes = {}, documentChanges = [] }: WorkspaceEdit): boolean {
    const parts: { uri: string; version?: number | null; edits: TextEdit[] }[] = [
      ...Object.entries(changes).map(([uri, edits]) => ({ uri, edits })),
      ...documentChanges
        .filter((change) => TextDocumentEdit.is(change))
        .map(({ textDocument, edits }) => ({ ...textDocument, edits })),
    ];
    if (
      parts.some(
        ({ uri, version }) => !this.fileAt(uri) || (version ?? this.versionAt(uri)) !== this.versionAt(uri),
      )
    )
      return false;
    for (const { uri, edits } of parts) {
      const file = this.fileAt(uri) as FileEditor;
      file.apply({
        changes: edits.map(({ range, newText }) => ({ ...spanOf(file.state.doc, range), insert: newText })),
      });
      if (!file.mounted) this.touch(file);
    }
    const unseen = parts
      .map(({ uri }) => nameIn(uri))
      .filter((name) => name !== this.layout.value?.shown.name);
    if (unseen.length > 0) this.unseenEdits.fire(unseen);
    return true;
  }

  private editorOf(file: ProjectFile): FileEditor {
    return new FileEditor(file, (updated, update) => {
      if (update.docChanged) {
        this.server.client.sync();
        this.touch(updated);
      }
      if (updated === this.layout.value?.problem) this.updates.fire(update);
    });
  }

  /** A project always has a problem, if only an empty one. */
  private arrange(given: readonly FileEditor[], wanted: { shown?: FileEditor; main?: FileEditor }): void {
    const files = given.some(isProblem) ? given : [...given, this.editorOf(BLANK)];
    const candidates = [wanted.main, this.layout.value?.main, ...files];
    const main = candidates.find((file) => file && files.includes(file) && isProblem(file)) as FileEditor;
    const shown = wanted.shown ?? main;
    const problem = isProblem(shown) ? shown : main;
    for (const file of files) if (file.mounted && file !== main && file !== shown) file.unmount();
    for (const file of [main, shown]) file.mount(() => this.featuresOf(this.uriOf(file)));
    this.layout.set({ files, shown, main, problem, problemUri: this.uriOf(problem) });
  }

  private touch(file: { name: string }): void {
    this.server.notify(touchedNotification, { uri: this.uriOf(file) });
    this.changes.fire();
  }
}
