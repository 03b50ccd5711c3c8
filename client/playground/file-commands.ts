/** What the menu "File" does, and dropping files on the page. */
import { zipSync } from 'fflate';
import {
  faultOfName,
  MOST_PROJECT_FILES,
  MOST_PROJECT_MEGABYTES,
  PACKED_ENDING,
  requests,
} from '../../server/src/protocol.js';
import { languageOf, withEnding } from '../common/file-names.js';
import { messageOf } from '../panel/ports.js';
import { chooseFiles, download } from './computer.js';
import type { Dialogs } from './dialogs.js';
import type { FileEditor } from './editor/file-editor.js';
import type { ServerFiles } from './server-files.js';
import type { Server } from './server.js';
import type { Workspace } from './workspace.js';

const MOST_CHARACTERS = MOST_PROJECT_MEGABYTES * 1e6;
/** A whole folder of pictures would fill the page with them. */
const MOST_REFUSALS = 3;

export class FileCommands {
  constructor(
    private readonly server: Server,
    private readonly serverFiles: ServerFiles,
    private readonly workspace: Workspace,
    private readonly dialogs: Dialogs,
  ) {}

  async create(): Promise<void> {
    this.checkRoom();
    const name = await this.askName('The name of the new file', 'rules.bool', 'Add');
    if (name !== undefined) this.focus(this.workspace.add({ name, text: '' }));
  }

  async rename(file: FileEditor): Promise<void> {
    const name = await this.askName(`Rename ${file.name} to`, file.name, 'Rename', file);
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
    const { projectKey } = this.workspace;
    const added: FileEditor[] = [];
    const refusals = new Set<string>();
    for (const file of files) {
      try {
        const editor = await this.addTo(projectKey, file);
        if (editor) added.push(editor);
      } catch (error) {
        refusals.add(messageOf(error));
      }
    }
    const problem = added.find((file) => languageOf(file.name) && this.workspace.files.includes(file));
    if (problem) this.workspace.show(problem);
    if (refusals.size > 0) throw new Error([...refusals].slice(0, MOST_REFUSALS).join(' '));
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

  /** Nothing if the person keeps the file that has its name. */
  private async addTo(projectKey: number, file: File): Promise<FileEditor | undefined> {
    const name = file.name.replace(PACKED_ENDING, '');
    const text = await this.textOf(file, name);
    if (projectKey !== this.workspace.projectKey)
      throw new Error(`${name} was not added, since something else was opened meanwhile.`);
    const isKnown = this.workspace.names.includes(name);
    const fault = isKnown ? undefined : faultOfName(name, this.workspace.names);
    if (fault) throw new Error(`${name} cannot be added. ${fault}`);
    if (!isKnown) this.checkRoom();
    else if (!(await this.dialogs.confirm(`There is a file named ${name} already.`, 'Replace it')))
      return undefined;
    return this.workspace.add({ name, text });
  }

  /** The server knows the encodings and the packings that files come in. */
  private async textOf(file: File, name: string): Promise<string> {
    const text =
      file.size > MOST_CHARACTERS
        ? null
        : await this.server.request(requests.textOfFile, { uri: this.serverFiles.lend(file) });
    const replaced = this.workspace.files.find((each) => each.name === name)?.state.doc.length ?? 0;
    if (text !== null && this.workspace.characters - replaced + text.length <= MOST_CHARACTERS) return text;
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
    renamed?: FileEditor,
  ): Promise<string | undefined> {
    // A file can be dropped while the question is open.
    const others = (): string[] => this.workspace.names.filter((name) => name !== renamed?.name);
    const faultOf = (typed: string): string | undefined => faultOfName(typed.trim(), others());
    return (await this.dialogs.askText({ title, value, consent, faultOf }))?.trim();
  }

  private focus(file: FileEditor): void {
    this.workspace.show(file);
    requestAnimationFrame(() => file.mounted?.view.focus());
  }
}
