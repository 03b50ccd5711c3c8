/** "Solve formula" and its variants. */
import { CancellationTokenSource, Uri, type WebviewPanel, window, workspace } from 'vscode';
import {
  progressNotification,
  type Range,
  requests,
  type SolveArguments,
  type SolveJson,
} from '../../server/src/protocol.js';
import type { SavedPanel } from './panel-messages.js';
import type { Opening, ResultsPanel } from './panel.js';
import type { Server } from './server.js';
import { answered, messageOf, nameOf, targetOf, withProgress } from './user.js';

export class Solving {
  private running?: CancellationTokenSource;
  private watched?: { readonly run: number; readonly tell: (progress: string) => void };

  constructor(
    private readonly server: Server,
    private readonly panel: ResultsPanel,
  ) {
    server.on(progressNotification, ({ run, text }) => run === this.watched?.run && this.watched.tell(text));
  }

  /** A new run takes the panel, so it cancels the one before. */
  async solve(target: unknown, given: unknown, opening?: Opening): Promise<SolveJson | undefined> {
    const uri = targetOf(target);
    // The explorer passes its whole selection here.
    const options = (Array.isArray(given) ? {} : (given ?? {})) as SolveArguments;
    this.running?.cancel();
    const running = (this.running = new CancellationTokenSource());
    const show = this.panel.begin({ ...opening, uri, options, cancel: () => running.cancel() });
    const { pins } = this.panel;
    return withProgress(`Solving ${nameOf(uri)}`, async (token, report) => {
      token.onCancellationRequested(() => running.cancel());
      try {
        const run = await this.server.request(
          requests.open,
          { uri: uri.toString(), range: options.range, pins },
          running.token,
        );
        const kept = new Map(run.pins);
        show({ run, pins: run.pins, lostPins: pins.filter(([name]) => !kept.has(name)) });
        const stop = (): void => void this.server.request(requests.stop, { run: run.id }).catch(() => {});
        if (running.token.isCancellationRequested) stop();
        else running.token.onCancellationRequested(stop);
        const tell = (progress: string): void => {
          report(progress);
          show({ progress });
        };
        this.watched = { run: run.id, tell };
        const { solver, ignoreObjectives } = options;
        const solved = await this.server.request(requests.solve, { run: run.id, solver, ignoreObjectives });
        show({ solved });
        return solved.json;
      } catch (error) {
        show({ failure: messageOf(error) });
        return undefined;
      }
    });
  }

  /** After a reload the server is new, so the panel's document is solved again. */
  async resume(panel: WebviewPanel, saved: SavedPanel | undefined): Promise<void> {
    // With the document open, the server gets its unsaved edits. One that is too large or gone cannot be opened.
    if (saved) await workspace.openTextDocument(Uri.parse(saved.uri)).then(undefined, () => {});
    if (saved && this.panel.adopt(panel, saved))
      void this.solve(saved.uri, saved.options, { tab: saved.tab });
    else panel.dispose();
  }

  async solveWith(target: unknown): Promise<SolveJson | undefined> {
    const uri = targetOf(target);
    const solvers = await this.server.request(requests.solvers, {});
    const items = solvers.map(({ name, description }) => ({ label: name, description }));
    const { label } = answered(await window.showQuickPick(items, { title: `Solve ${nameOf(uri)} with…` }));
    return this.solve(uri, { solver: label });
  }

  solveSelection(): Promise<SolveJson | undefined> {
    const editor = window.activeTextEditor;
    if (!editor || editor.selection.isEmpty) throw new Error('Select a formula first.');
    const [start, end] = [editor.selection.start, editor.selection.end].map(({ line, character }) => ({
      line,
      character,
    }));
    return this.solve(editor.document.uri, { range: { start, end } satisfies Range });
  }
}
