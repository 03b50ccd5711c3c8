/** The Testing view: a test for each claim, under an item for its file. */
import {
  type CancellationToken,
  CancellationTokenSource,
  Disposable,
  Location,
  MarkdownString,
  Range,
  type TestItem,
  TestMessage,
  type TestRun,
  TestRunProfileKind,
  TestRunRequest,
  tests,
  type TextDocument,
  Uri,
  workspace,
} from 'vscode';
import {
  claimLink,
  type ClaimsNews,
  claimsNotification,
  type ClaimView,
  requests,
  showClaimCommand,
} from '../../server/src/protocol.js';
import { messageOf } from '../panel/ports.js';
import type { Server } from './server.js';
import { nameOf } from './user.js';
import { isWorkspaceFile, watchWorkspaceFiles, workspaceFiles } from './workspace-files.js';

export class ClaimTests implements Disposable {
  private readonly controller = tests.createTestController('satlens.claims', 'Claims');
  /** For each file, the results that its tests show, as JSON. */
  private readonly shown = new WeakMap<TestItem, string>();
  private readonly listeners: Disposable[];
  /** Set once the view has asked for the claims of the whole workspace. */
  private watcher?: Disposable;

  constructor(private readonly server: Server) {
    this.controller.resolveHandler = () => this.discover();
    this.controller.refreshHandler = (token) => this.discover(token);
    this.controller.createRunProfile(
      'Check',
      TestRunProfileKind.Run,
      (request, token) => this.run(request, token),
      true,
    );
    this.listeners = [
      server.on(claimsNotification, (news) => this.follow(news)),
      workspace.onDidCloseTextDocument(({ uri, languageId }) => {
        if (languageId !== 'bool') return;
        // Its unsaved edits are gone, and with them perhaps the reason for a result.
        if (this.watcher && isWorkspaceFile(uri)) void this.read(uri);
        else this.controller.items.delete(uri.toString());
      }),
    ];
  }

  dispose(): void {
    Disposable.from(this.controller, ...this.listeners).dispose();
    this.watcher?.dispose();
  }

  private async discover(token?: CancellationToken): Promise<void> {
    this.watcher ??= watchWorkspaceFiles((uri) => this.read(uri));
    // The files that are listed already may be gone.
    const uris = new Set(Array.from(this.controller.items, ([id]) => id));
    for await (const uri of workspaceFiles(token)) uris.add(uri.toString());
    for (const uri of uris) if (!token?.isCancellationRequested) await this.read(Uri.parse(uri), token);
  }

  private async read(uri: Uri, token?: CancellationToken): Promise<void> {
    // The server tells of an open document unasked.
    const isFollowed = (): boolean => openDocument(uri)?.languageId === 'bool';
    if (isFollowed()) return;
    try {
      const claims = await this.server.request(requests.listClaims, { uri: uri.toString() }, token);
      if (!isFollowed()) this.show(uri, claims);
    } catch (error) {
      if (isFollowed() || token?.isCancellationRequested) return;
      const file = this.fileItem(uri);
      file.children.replace([]);
      file.error = messageOf(error);
      const isGone = await workspace.fs.stat(uri).then(
        () => false,
        () => true,
      );
      if (isGone) this.controller.items.delete(file.id);
    }
  }

  private follow({ uri, version, claims }: ClaimsNews): void {
    const document = openDocument(Uri.parse(uri));
    if (document?.version === version) this.show(document.uri, claims);
  }

  /** Lists a file's claims, and replaces their results if those have changed. */
  private show(uri: Uri, claims: readonly ClaimView[]): void {
    const file = this.list(uri, claims);
    if (!file) return;
    const results = JSON.stringify(claims.map(({ text, standing, message }) => [text, standing, message]));
    const isBlank = !this.shown.has(file) && claims.every(({ standing }) => standing === 'unchecked');
    if (isBlank || this.shown.get(file) === results) return;
    this.shown.set(file, results);
    const run = this.controller.createTestRun(new TestRunRequest([file]), `Claims of ${file.label}`, false);
    file.children.forEach((item) => report(run, item, claims[indexOf(item)]));
    run.end();
  }

  private list(uri: Uri, claims: readonly ClaimView[]): TestItem | undefined {
    if (claims.length === 0) return void this.controller.items.delete(uri.toString());
    const file = this.fileItem(uri);
    file.error = undefined;
    file.children.replace(
      claims.map(({ text, range: { start, end } }, index) => {
        // VS Code keeps the hover of a test, with its old label, for as long as its id and its state stay.
        const id = `${index} ${encodeURIComponent(text.replace(/\p{Cs}/gu, ''))}`;
        const item = file.children.get(id) ?? this.controller.createTestItem(id, '', uri);
        item.label = withoutIcons(text);
        item.range = new Range(start.line, start.character, end.line, end.character);
        return item;
      }),
    );
    return file;
  }

  private fileItem(uri: Uri): TestItem {
    const known = this.controller.items.get(uri.toString());
    if (known) return known;
    const file = this.controller.createTestItem(uri.toString(), withoutIcons(nameOf(uri)), uri);
    file.description =
      workspace.getWorkspaceFolder(uri) &&
      withoutIcons(workspace.asRelativePath(uri).replace(/\/?[^/]*$/, ''));
    this.controller.items.add(file);
    return file;
  }

  private async run(request: TestRunRequest, token: CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request, undefined, false);
    // The view can cancel all runs, or this one alone.
    const cancel = new CancellationTokenSource();
    for (const each of [token, run.token]) each.onCancellationRequested(() => cancel.cancel());
    try {
      if (!request.include && !this.watcher) await this.discover(cancel.token);
      for (const [, file] of [...this.controller.items]) {
        const isAmong = (items: readonly TestItem[] | undefined, item: TestItem): boolean | undefined =>
          items && (items.includes(item) || items.includes(file));
        const isWanted = (item: TestItem): boolean =>
          (isAmong(request.include, item) ?? true) && !isAmong(request.exclude, item);
        const items = Array.from(file.children, ([, item]) => item).filter(isWanted);
        if (cancel.token.isCancellationRequested) break;
        if (items.length > 0) await this.check(run, file, items, cancel.token);
        else if (file.error && isWanted(file)) run.errored(file, new TestMessage(file.error));
      }
    } finally {
      run.end();
    }
  }

  private async check(
    run: TestRun,
    file: TestItem,
    items: readonly TestItem[],
    token: CancellationToken,
  ): Promise<void> {
    const uri = Uri.parse(file.id);
    const version = openDocument(uri)?.version;
    for (const item of items) run.started(item);
    try {
      const claims = await this.server.request(
        requests.checkClaims,
        { uri: file.id, only: items.map(indexOf) },
        token,
      );
      const isCurrent = openDocument(uri)?.version === version;
      if (isCurrent) this.list(uri, claims);
      for (const item of items) report(run, item, isCurrent ? claims.at(indexOf(item)) : undefined);
    } catch (error) {
      for (const item of items)
        if (token.isCancellationRequested) run.skipped(item);
        else run.errored(item, new TestMessage(messageOf(error)));
    }
    // Whatever the server says next replaces these results.
    this.shown.set(file, '');
  }
}

function openDocument(uri: Uri): TextDocument | undefined {
  return workspace.textDocuments.find(
    (document) => !document.isClosed && document.uri.toString() === uri.toString(),
  );
}

function indexOf({ id }: TestItem): number {
  return parseInt(id);
}

/** A label turns `$(check)` into an icon. A zero-width space keeps the user's text from being one. */
function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}

/** Vacuous and undecided are errors, since a file whose other tests passed would look passed beside a skipped one. */
function report(run: TestRun, item: TestItem, claim: ClaimView | undefined): void {
  if (!claim || claim.standing === 'unchecked') return run.skipped(item);
  if (claim.standing === 'holds') return run.passed(item);
  const { uri, range } = item;
  const text = claim.message ?? '';
  const linked =
    claim.hasCounterexample &&
    uri &&
    new MarkdownString()
      .appendText(text)
      .appendMarkdown(`\n\n${claimLink('Show the counterexample', uri.toString(), indexOf(item))}`);
  if (linked) linked.isTrusted = { enabledCommands: [showClaimCommand] };
  const message = new TestMessage(linked || text);
  message.location = uri && range && new Location(uri, range);
  if (claim.standing === 'fails') run.failed(item, message);
  else run.errored(item, message);
}
