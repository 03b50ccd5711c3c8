/** Carries out what the server offers for the problem on screen: the commands of its lens, its fixes, and renaming. */
import { snippet } from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import {
  type CodeAction,
  CodeActionRequest,
  CodeActionTriggerKind,
  type Command,
  DefinitionRequest,
  ExecuteCommandRequest,
  type Location,
  PrepareRenameRequest,
  type Range,
  RenameRequest,
  type WorkspaceEdit,
} from 'vscode-languageserver-protocol/browser.js';
import { nameVariablesCommand, serverCommands } from '../../server/src/protocol.js';
import { namingSnippet } from '../common/naming.js';
import { panelCommands, type PanelRequest } from '../common/panel-commands.js';
import type { Dialogs } from './dialogs.js';
import { positionAt, rangeOf, spanOf } from './editor/positions.js';
import type { Server } from './server.js';
import type { Workspace } from './workspace.js';

/** Where an action shows its result. */
export interface Stage {
  showPanel(uri: string, request: PanelRequest): void;
  showPreview(uri: string, what: 'CNF' | 'expansion'): void;
  reveal(uri: string, range: Range): void;
  /** Shows the failure of the work, if it fails. */
  reporting(work: () => unknown): Promise<void>;
}

export class Actions {
  constructor(
    private readonly server: Server,
    private readonly workspace: Workspace,
    private readonly dialogs: Dialogs,
    private readonly stage: Stage,
  ) {}

  solve(): Promise<void> {
    return this.run({ title: 'Solve', command: serverCommands.solve });
  }

  run({ command, arguments: given = [] }: Command): Promise<void> {
    return this.onProblem(async ({ uri, view }) => {
      const [, first, second] = given as unknown[];
      if (Object.hasOwn(panelCommands, command)) this.stage.showPanel(uri, panelCommands[command](first));
      else if (command === serverCommands.showCnf) this.stage.showPreview(uri, 'CNF');
      else if (command === serverCommands.showExpansion) this.stage.showPreview(uri, 'expansion');
      else if (command === nameVariablesCommand) {
        snippet(namingSnippet(Number(second)))(view, null, Number(first), Number(first));
        view.focus();
      } else await this.server.request(ExecuteCommandRequest.type, { command, arguments: given });
    });
  }

  /** The action must be for the text as it is now. */
  async apply({ edit, command }: CodeAction): Promise<void> {
    if (edit) this.workspace.applyEdit(edit);
    this.workspace.problemView?.focus();
    if (command) await this.run(command);
  }

  /** Offers all that can be done at the cursor. */
  choose(): Promise<void> {
    return this.onProblem(async ({ uri, view, isUnchanged }) => {
      const range = rangeOf(view.state.doc, view.state.selection.main);
      const context = { diagnostics: [], triggerKind: CodeActionTriggerKind.Invoked };
      const actions = (await this.server.request(CodeActionRequest.type, {
        textDocument: { uri },
        range,
        context,
      })) as CodeAction[];
      if (!isUnchanged()) return;
      if (actions.length === 0) throw new Error('There is no fix and no refactoring at the cursor.');
      const chosen = await this.dialogs.choose(
        'Fix or refactor',
        actions.map((action) => ({ label: action.title, action })),
      );
      if (chosen && isUnchanged()) await this.apply(chosen.action);
    });
  }

  /** CodeMirror's own renames only in files that are open, and takes a name to be one word. */
  rename(): Promise<void> {
    return this.onProblem(async ({ uri, view, isUnchanged }) => {
      const { doc, selection } = view.state;
      const place = { textDocument: { uri }, position: positionAt(doc, selection.main.head) };
      const found = (await this.server.request(PrepareRenameRequest.type, place)) as
        Range | { placeholder: string } | null;
      if (!found) throw new Error('Put the cursor on a name first.');
      const value =
        'placeholder' in found
          ? found.placeholder
          : view.state.sliceDoc(spanOf(doc, found).from, spanOf(doc, found).to);
      const newName = await this.dialogs.askText({ title: `Rename ${value} to`, value, consent: 'Rename' });
      if (newName === undefined) return;
      const edit: WorkspaceEdit | null = await this.server.request(RenameRequest.type, { ...place, newName });
      if (!edit || !isUnchanged() || !this.workspace.applyEdit(edit))
        throw new Error('The text has changed, so nothing was renamed. Try again.');
    });
  }

  /** CodeMirror's own stays in the files that are open. */
  goToDefinition(): Promise<void> {
    return this.onProblem(async ({ uri, view, isUnchanged }) => {
      const position = positionAt(view.state.doc, view.state.selection.main.head);
      const places = (await this.server.request(DefinitionRequest.type, {
        textDocument: { uri },
        position,
      })) as Location[] | null;
      if (!isUnchanged()) return;
      if (!places?.length) throw new Error('Put the cursor on a name first.');
      this.stage.reveal(places[0].uri, places[0].range);
    });
  }

  private onProblem(work: (problem: Editing) => Promise<void>): Promise<void> {
    return this.stage.reporting(async () => {
      const { problemView: view, layout } = this.workspace;
      if (!view || !layout.value) return;
      const uri = layout.value.problemUri;
      let hasChanged = false;
      const watching = this.workspace.onChange(() => (hasChanged = true));
      const isUnchanged = (): boolean => !hasChanged && this.workspace.problemView === view;
      await work({ uri, view, isUnchanged }).finally(() => watching.dispose());
    });
  }
}

interface Editing {
  readonly uri: string;
  readonly view: EditorView;
  /** Whether all files are as they were when the work began. An edit from the server fits only then. */
  readonly isUnchanged: () => boolean;
}
