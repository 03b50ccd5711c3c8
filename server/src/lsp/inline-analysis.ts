/** Publishes each document's diagnostics, and runs its analyses after a pause in typing. */
import { setTimeout as sleep } from 'node:timers/promises';
import {
  CodeLensRefreshRequest,
  InlayHintRefreshRequest,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { pool } from '../jobs/pool.js';
import { surveyOf, type Knowledge } from '../jobs/questions.js';
import { marksOf } from '../output/marks.js';
import { verdictText } from '../output/verdicts.js';
import { verdictNotification, type InitializationOptions, type Verdict } from '../protocol.js';
import { messageOf } from '../text/errors.js';
import type { Finding } from '../text/diagnostic.js';
import { toLspDiagnostic } from './diagnostics.js';
import type { DocumentEvent, Documents } from './documents.js';
import type { SettingsProvider } from './settings.js';
import type { Snapshot } from './snapshot.js';

export const PAUSE_MILLISECONDS = 200;
/** The lens and the hints keep their old text this long while the analyses run, so that they do not flicker. */
const SETTLE_MILLISECONDS = PAUSE_MILLISECONDS + 400;
/** A longer text is not read on every keystroke, but after the pause. */
const QUICK_LENGTH = 100_000;

/** Whether the analysis behind a kind of mark has spoken on the new text. */
function isDecided(code: Finding['code'], known: Knowledge): boolean {
  if (known.isFinal) return true;
  if (code === 'unsatisfiable') return known.status === 'sat' || known.core !== undefined;
  return code === 'redundant'
    ? known.status === 'unsat' || known.redundant !== undefined
    : known.constant !== undefined;
}

export class InlineAnalysis {
  /** For each document, the kinds of marks that the editor shows, and the work in flight. */
  private readonly shown = new Map<string, Set<Finding['code']>>();
  private readonly work = new Map<string, AbortController>();
  private client?: InitializeParams;

  constructor(
    private readonly connection: Connection,
    documents: Documents,
    private readonly settings: SettingsProvider,
  ) {
    documents.onEvent((event) => this.handle(event));
    settings.onAnalysisChange(() => documents.all.forEach((snapshot) => this.start(snapshot, 'opened')));
  }

  initialize(params: InitializeParams): void {
    this.client = params;
  }

  private handle({ kind, snapshot }: DocumentEvent): void {
    if (kind === 'closed') this.forget(snapshot.textDocument.uri);
    else if (kind !== 'saved' || this.settings.current.analysis.run === 'onSave') this.start(snapshot, kind);
  }

  private forget(uri: string): void {
    this.work.get(uri)?.abort();
    this.work.delete(uri);
    this.shown.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    this.announce({ uri, text: '' });
    if (this.work.size === 0) pool.trim();
  }

  private start(snapshot: Snapshot, occasion: DocumentEvent['kind']): void {
    const { uri } = snapshot.textDocument;
    const controller = new AbortController();
    this.work.get(uri)?.abort();
    this.work.set(uri, controller);
    Object.assign(snapshot, { known: undefined, marks: [], verdict: '' });
    const done = this.run(snapshot, occasion, controller.signal).catch((error: unknown) => {
      if (!controller.signal.aborted)
        this.connection.console.error(`Analysing ${uri} failed: ${messageOf(error)}`);
    });
    snapshot.settled = Promise.race([done, sleep(SETTLE_MILLISECONDS, undefined, { ref: false })]);
  }

  private async run(snapshot: Snapshot, occasion: DocumentEvent['kind'], signal: AbortSignal): Promise<void> {
    const pauseEnds = Date.now() + (occasion === 'edited' ? PAUSE_MILLISECONDS : 0);
    const endOfPause = (): Promise<void> => sleep(Math.max(0, pauseEnds - Date.now()), undefined, { signal });
    await (snapshot.text.length > QUICK_LENGTH ? endOfPause() : sleep(0, undefined, { signal }));
    await this.settings.upToDate();
    signal.throwIfAborted();

    const { run, timeLimit } = this.settings.current.analysis;
    const problem =
      run === 'off' || (run === 'onSave' && occasion === 'edited') ? undefined : snapshot.problem;
    // While nothing is published, the editor moves the old marks along with the text, and they do not flicker.
    const shown = [...(this.shown.get(snapshot.textDocument.uri) ?? [])];
    const isAwaited = (known: Knowledge): boolean => !shown.every((code) => isDecided(code, known));
    let published = !problem || shown.length === 0 ? this.publish(snapshot) : undefined;
    if (!problem) return this.showVerdict(snapshot, '');

    snapshot.verdict = verdictText(problem, { isFinal: false }, timeLimit);
    const late = setTimeout(
      () => signal.aborted || snapshot.known || this.showVerdict(snapshot, snapshot.verdict),
      SETTLE_MILLISECONDS,
    );
    await endOfPause();
    for await (const known of surveyOf(problem, this.settings.analyses, { signal, timeLimit })) {
      clearTimeout(late);
      if (signal.aborted) return;
      const before = snapshot.known;
      snapshot.known = known;
      snapshot.marks = marksOf(problem, snapshot.file, known, snapshot.findings).filter(
        ({ code }) => code !== 'unsatisfiable' || this.settings.current.analysis.core,
      );
      if (!isAwaited(known)) published = this.publish(snapshot, published);
      const verdict = verdictText(problem, known, timeLimit);
      if (verdict !== snapshot.verdict || known.forced !== before?.forced)
        this.showVerdict(snapshot, verdict);
    }
  }

  /** Sends the diagnostics, unless they are those of `earlier`. Returns what to pass as that next time. */
  private publish(snapshot: Snapshot, earlier?: string): string {
    const { uri } = snapshot.textDocument;
    const diagnostics = [...snapshot.findings, ...snapshot.marks].map((found) =>
      toLspDiagnostic(snapshot, found),
    );
    const fingerprint = JSON.stringify(diagnostics);
    this.shown.set(uri, new Set(snapshot.marks.map(({ code }) => code)));
    if (fingerprint !== earlier)
      void this.connection.sendDiagnostics({ uri, version: snapshot.version, diagnostics });
    return fingerprint;
  }

  private showVerdict(snapshot: Snapshot, text: string): void {
    const { codeLens, inlayHint } = this.client?.capabilities.workspace ?? {};
    snapshot.verdict = text;
    this.announce({ uri: snapshot.textDocument.uri, text });
    if (codeLens?.refreshSupport) this.connection.sendRequest(CodeLensRefreshRequest.type).catch(() => {});
    if (inlayHint?.refreshSupport) this.connection.sendRequest(InlayHintRefreshRequest.type).catch(() => {});
  }

  private announce(verdict: Verdict): void {
    const options = this.client?.initializationOptions as InitializationOptions | undefined;
    if (options?.hasPanel) void this.connection.sendNotification(verdictNotification, verdict);
  }
}
