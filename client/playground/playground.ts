/** The playground without its looks. It connects the files, the language server and the panel. */
import {
  ApplyWorkspaceEditRequest,
  DidChangeConfigurationNotification,
  Emitter,
  InlayHintRefreshRequest,
  PublishDiagnosticsNotification,
  ShowMessageNotification,
} from 'vscode-languageserver-protocol/browser.js';
import { defaultSettings, type Project, type Range, type Settings } from '../../server/src/protocol.js';
import type { PanelRequest } from '../common/panel-commands.js';
import type { Controller } from '../panel/controller.js';
import { messageOf } from '../panel/ports.js';
import type { Notice } from '../panel/state.js';
import { Actions, type Stage } from './actions.js';
import { type Advice, followAdvice } from './advice.js';
import { Dialogs } from './dialogs.js';
import { featuresOf } from './editor/features.js';
import type { Highlighting } from './editor/highlighting.js';
import { refreshHints } from './editor/hints.js';
import { showMarks } from './editor/marks.js';
import { FileCommands } from './file-commands.js';
import { followLens, type Lens } from './lens.js';
import { Observable } from './observable.js';
import { Preview } from './preview.js';
import { newPanel } from './results.js';
import { ServerFiles } from './server-files.js';
import type { Server } from './server.js';
import { type Layout, Workspace } from './workspace.js';

/** A narrow screen shows one at a time. */
export type Pane = 'text' | 'results';

export class Playground implements Stage {
  readonly dialogs = new Dialogs();
  readonly notice = new Observable<Notice | undefined>(undefined);
  readonly pane = new Observable<Pane>('text');
  readonly settings = new Observable<Settings>(defaultSettings);
  readonly workspace: Workspace;
  readonly panel: Controller;
  readonly preview: Preview;
  readonly actions: Actions;
  readonly files: FileCommands;
  readonly lens: Observable<Lens>;
  readonly advice: Observable<Advice | undefined>;
  private readonly focusing = new Emitter<void>();
  readonly onFocusPanel = this.focusing.event;
  /** The tab that the project was stored with, until the panel has opened on it. */
  private firstTab?: string;

  constructor(
    private readonly server: Server,
    readonly highlighting: Highlighting,
  ) {
    const { dialogs } = this;
    const workspace = (this.workspace = new Workspace(server, (uri) =>
      featuresOf(uri, server, this.actions, highlighting),
    ));
    const serverFiles = new ServerFiles(server, workspace);
    this.panel = newPanel(server, serverFiles, workspace, dialogs, (uri, range) => this.reveal(uri, range));
    this.preview = new Preview(server, dialogs);
    this.actions = new Actions(server, workspace, dialogs, this);
    this.files = new FileCommands(server, serverFiles, workspace, dialogs);
    this.lens = followLens(server, workspace);
    this.advice = followAdvice(server, workspace);
    workspace.layout.subscribe((layout) => layout && this.followMain(layout));
    workspace.layout.subscribe(() => this.closeOrphanedPreview());
    this.settings.subscribe((satlens) =>
      server.notify(DidChangeConfigurationNotification.type, { settings: { satlens } }),
    );
    this.listen();
  }

  open(project: Project): void {
    this.firstTab = project.tab ?? 'result';
    // Back and Forward work while a question is open, which is about the project that is left.
    this.dialogs.dismiss();
    this.notice.set(undefined);
    this.pane.set('text');
    this.workspace.open(project);
  }

  project(): Project {
    const { files, layout } = this.workspace;
    return {
      files: files.map((file) => file.toProjectFile()),
      main: layout.value?.main.name,
      tab: this.panel.state.view.tab,
    };
  }

  showPanel(uri: string, { options, view, takesFocus }: PanelRequest): void {
    const file = this.workspace.fileAt(uri);
    if (file) this.workspace.makeMain(file);
    if (takesFocus) this.focusing.fire();
    this.preview.close();
    this.pane.set('results');
    void this.panel.solve({ uri, options }, view);
  }

  showPreview(uri: string, what: 'CNF' | 'expansion'): void {
    this.pane.set('results');
    this.preview.show(uri, what);
  }

  async reporting(work: () => unknown): Promise<void> {
    this.notice.set(undefined);
    try {
      await work();
    } catch (error) {
      this.notice.set({ text: messageOf(error), tone: 'failure' });
    }
  }

  private followMain({ main }: Layout): void {
    const uri = this.workspace.uriOf(main);
    if (uri === this.panel.state.origin?.uri) return;
    const tab = this.firstTab ?? this.panel.state.view.tab;
    this.firstTab = undefined;
    this.preview.close();
    this.panel.restore({ uri, options: {}, pins: main.pins, tab });
  }

  /** The server tells only of changes to open files, so the preview of another would fall behind unnoticed. */
  private closeOrphanedPreview(): void {
    const uri = this.preview.shown.value?.uri;
    if (uri !== undefined && !this.workspace.fileAt(uri)?.mounted) this.preview.close();
  }

  reveal(uri: string, range: Range): void {
    const file = this.workspace.fileAt(uri);
    if (!file) return;
    this.pane.set('text');
    this.workspace.select(file, range);
  }

  private listen(): void {
    const { server, workspace } = this;
    server.on(PublishDiagnosticsNotification.type, ({ uri, version, diagnostics }) => {
      const view = workspace.fileAt(uri)?.mounted?.view;
      if (view && version !== undefined && version === workspace.versionAt(uri)) showMarks(view, diagnostics);
    });
    server.on(ShowMessageNotification.type, ({ message }) => this.notice.set({ text: message }));
    server.answer(ApplyWorkspaceEditRequest.type, ({ edit }) => ({ applied: workspace.applyEdit(edit) }));
    workspace.onUnseenEdit((names) =>
      this.notice.set({
        text: `This has changed ${names.join(', ')}. To take it back, undo it in each file.`,
      }),
    );
    server.onRefresh(InlayHintRefreshRequest, () =>
      workspace.problemView?.dispatch({ effects: refreshHints.of(null) }),
    );
    server.onFailure((message) =>
      this.notice.set({
        text: `The language server has failed (${message}). Reload the page. Your work is kept.`,
        tone: 'failure',
      }),
    );
  }
}
