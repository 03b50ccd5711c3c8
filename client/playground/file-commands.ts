/** What the menu "File" does, and dropping files on the page. */
import { zipSync } from 'fflate';
import { MOST_PROJECT_FILES, MOST_PROJECT_MEGABYTES, requests } from '../../server/src/protocol.js';
import { languageOf, withEnding } from '../common/file-names.js';
import { chooseFiles, download } from './computer.js';
import type { Dialogs } from './dialogs.js';
import type { FileEditor } from './editor/file-editor.js';
import type { ServerFiles } from './server-files.js';
import type { Server } from './server.js';
import { faultOfName } from './work/projects.js';
import type { Workspace } from './workspace.js';

const MOST_CHARACTERS = MOST_PROJECT_MEGABYTES * 1e6;

export class FileCommands {
  constructor(
    private readonly server: Server,
    private readonly serverFiles: ServerFiles,
    private readonly workspace: Workspace,
    private readonly dialogs: Dialogs,
  ) {}

  async create(): Promise<void> {
    this.checkRoom();
    const name = await this.askName('The name of the new file', 'rules.bool', 'Add', this.workspace.names);
    if (name !== undefined) this.focus(this.workspace.add({ name, text: '' }));
  }

  async rename(file: FileEditor): Promise<void> {
    const others = this.workspace.names.filter((name) => name !== file.name);
    const name = await this.askName(`Rename ${file.name} to`, file.name, 'Rename', others);
    if (name !== undefined && name !== file.name) this.workspace.rename(file, name);
  }

  async remove(file: FileEditor): Promise<void> {
    const question = `Remove ${file.name}? This cannot be undone.`;
    if (file.state.doc.length === 0 || (await this.dialogs.confirm(question, 'Remove')))
      this.workspace.remove(file);
  }

  async upload(): Promise<void> {
    return this.add(await chooseFiles({ multiple: true }));
  }

  /** Shows the first problem among them. Data is for the problem on screen, so that stays. */
  async add(files: readonly File[]): Promise<void> {
    const added: FileEditor[] = [];
    for (const file of files) {
      const name = file.name.replace(/\.(gz|xz|bz2)$/i, '');
      const text = await this.textOf(file);
      const isKnown = this.workspace.names.includes(name);
      const fault = isKnown ? undefined : faultOfName(name, this.workspace.names);
      if (fault) throw new Error(`${name} cannot be added. ${fault}`);
      if (!isKnown) this.checkRoom();
      else if (!(await this.dialogs.confirm(`There is a file named ${name} already.`, 'Replace it')))
        continue;
      added.push(this.workspace.add({ name, text }));
    }
    const problem = added.find(({ name }) => languageOf(name));
    if (problem) this.workspace.show(problem);
  }

  download(file: FileEditor): void {
    download(file.name, file.state.doc.toString());
  }

  downloadAll(main: FileEditor): void {
    const entries = this.workspace.files.map(
      ({ name, state }) => [name, new TextEncoder().encode(state.doc.toString())] as const,
    );
    // Packing would hold up the page, for files that are mostly small.
    download(withEnding(main.name, '.zip'), zipSync(Object.fromEntries(entries), { level: 0 }));
  }

  /** The server knows the encodings and the packings that files come in. */
  private async textOf(file: File): Promise<string> {
    const text =
      file.size > MOST_CHARACTERS
        ? null
        : await this.server.request(requests.textOfFile, { uri: this.serverFiles.lend(file) });
    if (text !== null && this.workspace.characters + text.length <= MOST_CHARACTERS) return text;
    throw new Error(
      `${file.name} is too large: the playground holds ${MOST_PROJECT_MEGABYTES} MB of text in all. Open it with satlens in VS Code, or on the command line.`,
    );
  }

  private checkRoom(): void {
    if (this.workspace.files.length >= MOST_PROJECT_FILES)
      throw new Error(`The playground holds ${MOST_PROJECT_FILES} files. Remove one first.`);
  }

  private async askName(
    title: string,
    value: string,
    consent: string,
    others: readonly string[],
  ): Promise<string | undefined> {
    const faultOf = (typed: string): string | undefined => faultOfName(typed.trim(), others);
    return (await this.dialogs.askText({ title, value, consent, faultOf }))?.trim();
  }

  private focus(file: FileEditor): void {
    this.workspace.show(file);
    requestAnimationFrame(() => file.mounted?.view.focus());
  }
}
