/** The results panel's host. It passes the page's questions to the server, and does what only an extension can. */
import {
  CancellationTokenSource,
  commands,
  type Disposable,
  type ExtensionContext,
  Uri,
  ViewColumn,
  type Webview,
  type WebviewPanel,
  window,
} from 'vscode';
import {
  type ExportKind,
  knownNotification,
  panelRequests,
  type Pin,
  type Request,
  requests,
  serverCommands,
  type SolveArguments,
  type TableFormat,
} from '../../server/src/protocol.js';
import { exportTo } from './exporting.js';
import { follow } from './following.js';
import type { FromPage, PanelState, SavedPanel, ToPage } from './panel-messages.js';
import type { Server } from './server.js';
import { askWhatToOpen, askWhereToSave, messageOf, nameOf, plain, reportingFailure, reveal } from './user.js';

/** How the panel opens. */
export interface Opening {
  readonly tab?: string;
  readonly claim?: number;
  /** Else the focus stays in the text. */
  readonly takesFocus?: boolean;
}

interface Subject extends Opening {
  readonly uri: Uri;
  readonly options: SolveArguments;
  readonly cancel: () => void;
}

export const PANEL_TYPE = 'satlens.results';

const endings: Record<ExportKind | TableFormat, string> = {
  csv: '.csv',
  json: '.json',
  report: '-report.txt',
  svg: '.svg',
  text: '.txt',
  markdown: '.md',
  latex: '.tex',
};

export class ResultsPanel implements Disposable {
  private panel?: WebviewPanel;
  private subject?: Subject;
  private state: PanelState = { serial: 0, title: '', origin: { uri: '', options: {} }, pins: [] };
  private readonly asking = new Map<number, CancellationTokenSource>();
  private following?: Disposable;

  constructor(
    private readonly context: ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      server.on(knownNotification, ({ run, known }) => {
        if (this.state.run?.id === run) this.update({ run: { ...this.state.run, known } });
      }),
    );
  }

  /** Opens the panel for a new run. Returns a function that adds to what it shows, until the next run begins. */
  begin(subject: Subject): (news: Partial<PanelState>) => void {
    const serial = this.state.serial + 1;
    this.subject = subject;
    this.following?.dispose();
    this.following = follow(this.server, subject.uri.toString(), ({ hasPaused }) =>
      this.update({
        isOutdated: true,
        ...(hasPaused && !subject.options.range && { edits: (this.state.edits ?? 0) + 1 }),
      }),
    );
    const origin = { uri: subject.uri.toString(), options: subject.options };
    const pins = this.panel && origin.uri === this.state.origin.uri ? this.state.pins : [];
    this.state = { serial, title: nameOf(subject.uri), tab: subject.tab, claim: subject.claim, origin, pins };
    const place = { viewColumn: ViewColumn.Beside, preserveFocus: !subject.takesFocus };
    this.panel ??= this.fill(
      window.createWebviewPanel(PANEL_TYPE, 'Results', place, { retainContextWhenHidden: true }),
    );
    this.panel.title = `Results: ${this.state.title}`;
    this.panel.reveal(undefined, place.preserveFocus);
    this.update({});
    return (news) => this.state.serial === serial && this.update(news);
  }

  get pins(): readonly Pin[] {
    return this.state.pins;
  }

  /** Takes over a panel from before the window was reloaded, unless there is a newer one. */
  adopt(panel: WebviewPanel, { uri, options, pins }: SavedPanel): boolean {
    if (this.panel) return false;
    this.state = { ...this.state, origin: { uri, options }, pins };
    this.panel = this.fill(panel);
    return true;
  }

  dispose(): void {
    // The panel is left to VS Code, which brings it back after a reload.
    this.following?.dispose();
  }

  private fill(panel: WebviewPanel): WebviewPanel {
    const dist = Uri.joinPath(this.context.extensionUri, 'dist');
    panel.webview.options = { enableScripts: true, localResourceRoots: [dist] };
    panel.webview.html = pageOf(panel.webview, dist);
    panel.webview.onDidReceiveMessage(reportingFailure((message) => this.receive(message as FromPage)));
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.subject?.cancel();
      this.asking.forEach((source) => source.cancel());
      if (this.state.run) this.server.request(requests.close, { run: this.state.run.id }).catch(() => {});
    });
    return panel;
  }

  private post(message: ToPage): void {
    void this.panel?.webview.postMessage(message);
  }

  private update(news: Partial<PanelState>): void {
    this.state = { ...this.state, ...news };
    this.post({ type: 'state', state: this.state });
  }

  private receive(message: FromPage): unknown {
    const { subject } = this;
    if (!subject) return undefined;
    switch (message.type) {
      case 'ready':
        return this.update({});
      case 'solveAgain':
        return commands.executeCommand(serverCommands.solve, subject.uri, subject.options);
      case 'solveIgnoringObjectives':
        return commands.executeCommand(serverCommands.solve, subject.uri, {
          ...subject.options,
          ignoreObjectives: true,
        });
      case 'cancelSolve':
        return subject.cancel();
      case 'pins':
        return (this.state = { ...this.state, pins: message.pins, lostPins: undefined });
      case 'savePins':
        return this.savePins(subject.uri);
      case 'loadPins':
        return this.loadPins(subject.uri);
      case 'request':
        return this.relay(message);
      case 'cancel':
        return this.asking.get(message.id)?.cancel();
      case 'reveal':
        return reveal(subject.uri, message.range);
      case 'export':
        return this.export(subject.uri, message);
      case 'exportTable':
        return save(subject.uri, '-table', message.table.pins, endings[message.table.format], (to, token) =>
          this.server.request(requests.exportTable, { ...message.table, ...to }, token),
        );
    }
  }

  private async relay({ id, method, params }: Extract<FromPage, { type: 'request' }>): Promise<void> {
    // The page may ask only these.
    const type = Object.values(panelRequests).find((each) => each.method === method);
    if (!type) return;
    const source = new CancellationTokenSource();
    this.asking.set(id, source);
    try {
      this.post({
        type: 'reply',
        id,
        result: await this.server.request(type as Request<unknown, unknown>, params, source.token),
      });
    } catch (error) {
      this.post({ type: 'reply', id, error: messageOf(error) });
    } finally {
      this.asking.delete(id);
    }
  }

  private async savePins(uri: Uri): Promise<void> {
    const { run, pins } = this.state;
    if (!run) return;
    await save(uri, '-pins', [], '.bool', (destination, token) =>
      this.server.request(requests.savePins, { run: run.id, pins, ...destination }, token),
    );
  }

  private async loadPins(uri: Uri): Promise<void> {
    const file = await askWhatToOpen(uri, 'Load pins', { Pins: ['bool'] });
    const { run, serial } = this.state;
    if (!run) return;
    const loaded = await this.server.request(requests.loadPins, { run: run.id, file: file.toString() });
    if (this.state.serial === serial) this.post({ type: 'loadedPins', loaded });
  }

  private async export(
    uri: Uri,
    { kind, pins, helpers, model, ignoreObjectives }: Extract<FromPage, { type: 'export' }>,
  ): Promise<void> {
    const run = this.state.run?.id;
    if (run === undefined) return;
    const best = this.state.run?.hasObjectives && !ignoreObjectives && kind !== 'svg' ? '-best' : '';
    await save(uri, best, pins, endings[kind], (to, token) =>
      this.server.request(
        requests.export,
        { run, kind, pins, helpers, model, ignoreObjectives, ...to },
        token,
      ),
    );
  }
}

async function save(
  uri: Uri,
  suffix: string,
  pins: readonly Pin[],
  ending: string,
  write: Parameters<typeof exportTo>[1],
): Promise<void> {
  // A table has no place to say that it is only part of the models, so its name does.
  const file = await askWhereToSave(uri, suffix + (pins.length > 0 ? '-pinned' : '') + ending);
  const note = await exportTo(file, write);
  void window.showInformationMessage(plain(`Saved ${nameOf(file)}: ${note}.`));
}

function pageOf(webview: Webview, dist: Uri): string {
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join('');
  const asset = (name: string): string => webview.asWebviewUri(Uri.joinPath(dist, name)).toString();
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
    <title>satlens results</title>
    <link rel="stylesheet" href="${asset('webview.css')}">
  </head>
  <body><script nonce="${nonce}" src="${asset('webview.js')}"></script></body>
</html>`;
}
