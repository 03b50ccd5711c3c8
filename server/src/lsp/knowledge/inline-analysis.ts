/** Runs each document's analyses after a pause in typing, and tells its store what they find. */
import type { Connection } from 'vscode-languageserver';
import type { Survey } from '../../analysis/survey.js';
import * as ask from '../../questions/ask.js';
import type { Ending, Limits } from '../../questions/asking.js';
import { workers } from '../../questions/workers.js';
import { Interrupted } from '../../solvers/budget.js';
import { settleClaims } from '../claims/checking.js';
import { logBug } from '../crash-log.js';
import type { DocumentEvent, Documents } from '../documents/documents.js';
import { sleep } from '../documents/sleep.js';
import { PAUSE_MILLISECONDS, type Snapshot } from '../documents/snapshot.js';
import { seekBest } from './searching.js';
import { analysesIn, type SettingsProvider } from '../settings.js';
import type { Analysing, Studied } from './store.js';

/** The lens and the hints keep their old text this long while the analyses run. */
const SETTLE_MILLISECONDS = PAUSE_MILLISECONDS + 400;
const OPEN: Ending = { isFinal: false };

export function analyseWhileTyping(
  connection: Connection,
  documents: Documents,
  settings: SettingsProvider,
): void {
  const running = new Map<string, AbortController>();

  function start(snapshot: Snapshot, occasion: DocumentEvent['kind']): void {
    const { uri } = snapshot.textDocument;
    const controller = new AbortController();
    running.get(uri)?.abort();
    running.set(uri, controller);
    const onBug = (error: unknown): void => logBug(connection, `Analysing ${uri} failed`, error);
    new Analyses(snapshot, settings, controller.signal, onBug).start(occasion);
  }

  function forget(uri: string): void {
    running.get(uri)?.abort();
    running.delete(uri);
    if (running.size === 0) workers.trim();
  }

  documents.onEvent(({ kind, snapshot }) => {
    if (kind === 'closed') forget(snapshot.textDocument.uri);
    else if (kind !== 'saved' || settings.current.analysis.run === 'onSave') start(snapshot, kind);
  });
  settings.onAnalysisChange(() => documents.all.forEach((snapshot) => start(snapshot, 'opened')));
}

/** One run of the analyses on one text. */
class Analyses {
  private state: Analysing;
  private pauseEnds = 0;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly settings: SettingsProvider,
    private readonly signal: AbortSignal,
    private readonly onBug: (error: unknown) => void,
  ) {
    this.state = {
      settings: settings.current.analysis,
      stage: 'reading',
      survey: OPEN,
      claims: OPEN,
      isLate: false,
      isDone: false,
      isOptimising: false,
    };
  }

  start(occasion: DocumentEvent['kind']): void {
    this.pauseEnds = Date.now() + (occasion === 'edited' ? PAUSE_MILLISECONDS : 0);
    this.advance({});
    sleep(SETTLE_MILLISECONDS, this.signal).then(
      () => this.advance({ isLate: true }),
      () => {},
    );
    this.inBackground(this.run(occasion), { isDone: true });
  }

  /** Nothing tries again before the next edit, so a slow start of a worker must not use up the time. */
  private get limits(): Limits {
    return { signal: this.signal, timeLimit: this.state.settings.timeLimit, excludesLoading: true };
  }

  private advance(news: Partial<Analysing>, found?: Survey): void {
    if (!this.signal.aborted) this.snapshot.store.advance((this.state = { ...this.state, ...news }), found);
  }

  private inBackground(task: Promise<unknown>, ending: Partial<Analysing>): void {
    void task
      .catch((error: unknown) => this.signal.aborted || this.onBug(error))
      .then(() => this.advance(ending));
  }

  private endOfPause(): Promise<void> {
    return sleep(Math.max(0, this.pauseEnds - Date.now()), this.signal);
  }

  private async run(occasion: DocumentEvent['kind']): Promise<void> {
    const { snapshot, signal } = this;
    await snapshot.ready;
    await this.settings.upToDate();
    if (!signal.aborted && !snapshot.isExpanded) await this.expand();
    signal.throwIfAborted();
    const { problem, store } = snapshot;
    const { run } = this.state.settings;
    if (!problem || snapshot.isUnstarted || run === 'off' || (run === 'onSave' && occasion === 'edited'))
      return this.advance({ stage: 'skipped' });
    this.advance({ stage: 'running' });
    await this.endOfPause();
    await Promise.all([this.survey({ problem, store }), this.checkClaims({ problem, store })]);
  }

  /** Many errors show only in the expansion, so this runs even where the analyses do not. */
  private async expand(): Promise<void> {
    this.advance({ stage: 'expanding' });
    try {
      await this.endOfPause();
      await this.snapshot.expand(this.limits);
    } catch (error) {
      if (this.signal.aborted || !(error instanceof Interrupted)) throw error;
      this.advance({ stage: 'unexpanded', reason: error.reason });
      // A command has more time.
      await this.snapshot.lateExpansion;
    }
  }

  private async survey(studied: Studied): Promise<void> {
    const { problem } = studied;
    const { settings } = this.state;
    let seeksBest = settings.best && problem.objectives !== undefined;
    for await (const known of ask.survey({ problem }, analysesIn(settings), this.limits)) {
      const { status, isFinal, reason } = known;
      const startsOptimising = seeksBest && status === 'sat';
      this.advance({ survey: { isFinal, reason }, ...(startsOptimising && { isOptimising: true }) }, known);
      if (!startsOptimising) continue;
      seeksBest = false;
      this.inBackground(seekBest(studied, this.limits), { isOptimising: false });
    }
  }

  private async checkClaims(studied: Studied): Promise<void> {
    if (!studied.problem.claims) return;
    const { isFinal, reason } = await settleClaims(studied, this.limits);
    this.advance({ claims: { isFinal, reason } });
  }
}
