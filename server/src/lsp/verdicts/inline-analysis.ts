/** Publishes each document's diagnostics, and runs its analyses after a pause in typing. */
import {
  CodeLensRefreshRequest,
  type Connection,
  type InitializeParams,
  InlayHintRefreshRequest,
} from 'vscode-languageserver';
import { constraintCount, type Problem } from '../../formula/problem.js';
import { hasErrors } from '../../language/read.js';
import { marksOf } from '../../output/marks.js';
import { claimMarks, claimTally } from '../../output/reasons/claims.js';
import { exactText, verdictText } from '../../output/verdicts.js';
import {
  type ClaimsNews,
  claimsNotification,
  type InitializationOptions,
  type Verdict,
  verdictNotification,
} from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { Ending, Limits } from '../../questions/asking.js';
import type { Knowledge } from '../../questions/explain.js';
import type { ClaimsKnown } from '../../questions/prove.js';
import { workers } from '../../questions/workers.js';
import { Interrupted, type Reason } from '../../solvers/budget.js';
import type { Finding } from '../../text/diagnostic.js';
import { isTooLongToRead } from '../../text/wording.js';
import { claimsKnown, settleClaims } from '../claims/checking.js';
import { claimsOfSnapshot, MOST_SUMMARIES, timeLimitNames } from '../claims/views.js';
import { logBug } from '../crash-log.js';
import type { DocumentEvent, Documents } from '../documents/documents.js';
import { sleep } from '../documents/sleep.js';
import { PAUSE_MILLISECONDS, type Snapshot } from '../documents/snapshot.js';
import { seekBest } from '../objectives/searching.js';
import { withCost } from '../objectives/views.js';
import type { SettingsProvider } from '../settings.js';
import { bestKnown } from './best-known.js';
import { toLspDiagnostic } from './diagnostics.js';

/** The lens and the hints keep their old text this long while the analyses run, so that they do not flicker. */
const SETTLE_MILLISECONDS = PAUSE_MILLISECONDS + 400;
const EXPANDING = 'expanding…';

/** Whether the analysis behind a kind of mark has spoken on the new text. */
function isDecided(code: Finding['code'], known: Knowledge, claims: ClaimsKnown): boolean {
  if (code === 'claim-fails' || code === 'vacuous-claim' || code === 'undecided') return claims.isFinal;
  if (known.isFinal) return true;
  if (code === 'unsatisfiable') return known.status === 'sat' || known.core !== undefined;
  return code === 'redundant'
    ? known.status === 'unsat' || known.redundant !== undefined
    : known.constant !== undefined;
}

/** `satisfiable · 27 models · 3 of 4 claims hold`. Without constraints, the claims are all there is to tell. */
function withTally(verdict: string, problem: Problem, claims: ClaimsKnown): string {
  if (!problem.claims) return verdict;
  const tally = claims.isFinal ? claimTally(problem, claims) : 'checking claims…';
  return constraintCount(problem.logic) === 0 ? tally : `${verdict} · ${tally}`;
}

function unexpandedText(reason: Reason, timeLimit: number): string {
  if (reason === 'timeout') return `not expanded after ${timeLimit} s`;
  return reason === 'memory' ? 'too large to expand' : 'not expanded: the worker crashed';
}

/** The analyses of one text. */
interface Work {
  readonly snapshot: Snapshot;
  readonly controller: AbortController;
  /** How far the analyses have come. Absent if they do not run on this text. */
  surveyed?: Knowledge;
  /** How the check of the claims ended, once it has. */
  ending?: Ending;
  /** The search for a best model, which starts once there is a model. */
  optimising?: Promise<void>;
  /** Whether the time is up in which the editor keeps what it showed for the text before. */
  isLate?: boolean;
  /** Lets the lens and the hints be answered before the analyses are done. */
  settle?: () => void;
  /** Says that nothing more will be known unless the user asks. */
  giveUp?: () => void;
  /** The marks of the claims, and what they were made from. */
  claimed?: { readonly from: ClaimsKnown; readonly marks: readonly Finding[] };
  /** The kinds of marks that the editor still shows from the text before. */
  readonly carried: readonly Finding['code'][];
  /** The diagnostics that were sent last, as JSON. */
  published?: string;
  /** The same for the claims. */
  listed?: string;
}

/** Nothing tries again before the next edit, so a slow start of a worker must not use up the time. */
function limitsOf({ controller }: Work, timeLimit: number): Limits {
  return { signal: controller.signal, timeLimit, excludesLoading: true };
}

export class InlineAnalysis {
  /** For each document, the kinds of marks that the editor shows, and the work in flight. */
  private readonly shown = new Map<string, Set<Finding['code']>>();
  private readonly work = new Map<string, Work>();
  private client?: InitializeParams;

  constructor(
    private readonly connection: Connection,
    documents: Documents,
    private readonly settings: SettingsProvider,
  ) {
    documents.onEvent((event) => this.handle(event));
    settings.onAnalysisChange(() => documents.all.forEach((snapshot) => this.start(snapshot, 'opened')));
    bestKnown.onNews((problem) => {
      for (const work of this.work.values()) if (work.snapshot.owns(problem)) this.present(work, problem);
    });
  }

  initialize(params: InitializeParams): void {
    this.client = params;
  }

  private handle({ kind, snapshot }: DocumentEvent): void {
    if (kind === 'closed') this.forget(snapshot.textDocument.uri);
    else if (kind !== 'saved' || this.settings.current.analysis.run === 'onSave') this.start(snapshot, kind);
  }

  private forget(uri: string): void {
    this.work.get(uri)?.controller.abort();
    this.work.delete(uri);
    this.shown.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    this.announce({ uri, text: '' });
    if (this.work.size === 0) workers.trim();
  }

  private start(snapshot: Snapshot, occasion: DocumentEvent['kind']): void {
    const { uri } = snapshot.textDocument;
    const controller = new AbortController();
    const work: Work = { snapshot, controller, carried: [...(this.shown.get(uri) ?? [])] };
    this.work.get(uri)?.controller.abort();
    this.work.set(uri, work);
    Object.assign(snapshot, { known: undefined, claims: undefined, best: undefined, marks: [], verdict: '' });
    const done = this.logFailure(work, this.run(work, occasion));
    const givenUp = new Promise<void>((resolve) => (work.giveUp = resolve));
    const early = new Promise<void>((resolve) => (work.settle = resolve));
    const late = sleep(SETTLE_MILLISECONDS);
    const final = Promise.race([done.then(() => work.optimising), givenUp]);
    // An editor that cannot be told to ask again would keep the first answer, so it gets the last.
    const { codeLens, inlayHint } = this.client?.capabilities.workspace ?? {};
    snapshot.settled = codeLens?.refreshSupport ? Promise.race([done, early, late]) : final;
    snapshot.optimised = inlayHint?.refreshSupport
      ? Promise.race([snapshot.settled.then(() => work.optimising), late])
      : final;
  }

  private logFailure({ snapshot, controller }: Work, task: Promise<void>): Promise<void> {
    return task.catch((error: unknown) => {
      if (!controller.signal.aborted)
        logBug(this.connection, `Analysing ${snapshot.textDocument.uri} failed`, error);
    });
  }

  private async run(work: Work, occasion: DocumentEvent['kind']): Promise<void> {
    const { snapshot } = work;
    const { signal } = work.controller;
    const pauseEnds = Date.now() + (occasion === 'edited' ? PAUSE_MILLISECONDS : 0);
    const endOfPause = (): Promise<void> => sleep(Math.max(0, pauseEnds - Date.now()), signal);
    await snapshot.ready;
    await this.settings.upToDate();
    if (!signal.aborted && !snapshot.isExpanded) await this.expand(work, endOfPause);
    signal.throwIfAborted();

    const { run, timeLimit } = this.settings.current.analysis;
    const problem =
      run === 'off' || (run === 'onSave' && occasion === 'edited') ? undefined : snapshot.problem;
    // While nothing is published, the editor moves the old marks along with the text, and they do not flicker.
    if (!problem || work.carried.length === 0) this.publish(work);
    if (!problem) return this.showVerdict(work, snapshot.verdict);

    work.surveyed = { isFinal: false };
    snapshot.verdict ||= verdictText(
      problem,
      { ...work.surveyed, status: bestKnown.about(problem).status },
      timeLimit,
    );
    const late = setTimeout(() => {
      work.isLate = true;
      if (signal.aborted) return;
      if (problem.claims) this.present(work, problem);
      else if (!snapshot.known) this.showVerdict(work, snapshot.verdict);
    }, SETTLE_MILLISECONDS);
    await endOfPause();
    await Promise.all([this.survey(work, problem, timeLimit), this.checkClaims(work, problem, timeLimit)]);
    clearTimeout(late);
  }

  private async survey(work: Work, problem: Problem, timeLimit: number): Promise<void> {
    const { signal } = work.controller;
    for await (const surveyed of ask.survey({ problem }, this.settings.analyses, limitsOf(work, timeLimit))) {
      if (signal.aborted) return;
      work.surveyed = surveyed;
      bestKnown.learn(problem, surveyed);
      if (surveyed.status === 'sat' && this.settings.current.analysis.best)
        work.optimising ??= this.logFailure(work, seekBest(problem, limitsOf(work, timeLimit)));
    }
  }

  private async checkClaims(work: Work, problem: Problem, timeLimit: number): Promise<void> {
    if (!problem.claims) return;
    const { signal } = work.controller;
    work.ending = await settleClaims(problem, limitsOf(work, timeLimit));
    if (!signal.aborted) this.present(work, problem);
  }

  /** Many errors show only in the expansion, so this runs even where the analyses do not. */
  private async expand(work: Work, endOfPause: () => Promise<void>): Promise<void> {
    const { snapshot } = work;
    const { signal } = work.controller;
    const { timeLimit } = this.settings.current.analysis;
    const tell = (text: string): void => {
      if (signal.aborted) return;
      this.publish(work);
      this.showVerdict(work, hasErrors(snapshot.file) ? '' : text);
    };
    snapshot.verdict = EXPANDING;
    const late = setTimeout(() => tell(EXPANDING), hasErrors(snapshot.file) ? 0 : SETTLE_MILLISECONDS);
    try {
      await endOfPause();
      await snapshot.expand(limitsOf(work, timeLimit)).finally(() => clearTimeout(late));
    } catch (error) {
      if (signal.aborted || !(error instanceof Interrupted)) throw error;
      tell(unexpandedText(error.reason, timeLimit));
      work.giveUp?.();
      // A command has more time.
      await snapshot.lateExpansion;
    }
    if (!signal.aborted) snapshot.verdict = '';
  }

  /** Shows the best that is known. Where the analyses do not run, that is only a verdict that the user asked for. */
  private present(work: Work, problem: Problem): void {
    const { snapshot, surveyed, carried } = work;
    const { analysis } = this.settings.current;
    const { status, valid, count, core, forced } = bestKnown.about(problem);
    if (!surveyed && !status) return;
    const known: Knowledge = {
      ...(surveyed ?? { isFinal: false }),
      status,
      valid,
      count: analysis.count ? count : undefined,
      core: analysis.core ? core : undefined,
      forced: analysis.forced ? forced : undefined,
    };
    const best = analysis.best ? bestKnown.bestOf(problem) : undefined;
    const verdict = withCost(verdictText(problem, known, analysis.timeLimit), problem, best);
    if (!surveyed) return this.showVerdict(work, verdict);

    const claims = claimsKnown(problem, work.ending);
    // The survey and the claims wait for each other only as long as it takes not to flicker.
    const isOverdue = problem.claims !== undefined && work.isLate;
    const isWhole = claims.isFinal && (status !== undefined || known.isFinal);
    const before = { known: snapshot.known, claims: snapshot.claims, best: snapshot.best };
    snapshot.known = known;
    snapshot.marks = [
      ...marksOf(problem, snapshot.file, known, snapshot.findings).filter(
        ({ code }) => code !== 'unsatisfiable' || analysis.core,
      ),
      ...this.marksOfClaims(work, problem, claims),
    ];
    if (isOverdue || carried.every((code) => isDecided(code, known, claims))) this.publish(work);
    if (problem.claims && !isWhole && !isOverdue) return;

    snapshot.claims = claims;
    snapshot.best = best;
    const text = withTally(verdict, problem, claims);
    const hasNewHints =
      known.forced !== before.known?.forced ||
      claims.verdicts !== before.claims?.verdicts ||
      best !== before.best;
    if (text !== snapshot.verdict || hasNewHints) this.showVerdict(work, text);
    // Ticks do not wait for the search for redundant lines, which changes neither the lens nor a hint.
    if (problem.claims && known.count !== undefined) work.settle?.();
  }

  private marksOfClaims(work: Work, problem: Problem, claims: ClaimsKnown): readonly Finding[] {
    if (work.claimed?.from.verdicts !== claims.verdicts || work.claimed.from.isFinal !== claims.isFinal)
      work.claimed = {
        from: claims,
        marks: claimMarks(problem, claims, timeLimitNames.typing, MOST_SUMMARIES),
      };
    return work.claimed.marks;
  }

  /** Sends the diagnostics, if they have changed. */
  private publish(work: Work): void {
    const { snapshot } = work;
    const { uri } = snapshot.textDocument;
    const diagnostics = [
      ...snapshot.diagnostics,
      ...snapshot.marks.map((mark) => toLspDiagnostic(snapshot, mark)),
    ];
    const fingerprint = JSON.stringify(diagnostics);
    this.shown.set(uri, new Set(snapshot.marks.map(({ code }) => code)));
    if (fingerprint !== work.published)
      void this.connection.sendDiagnostics({ uri, version: snapshot.version, diagnostics });
    work.published = fingerprint;
  }

  private showVerdict(work: Work, text: string): void {
    const { snapshot } = work;
    const { codeLens, inlayHint } = this.client?.capabilities.workspace ?? {};
    snapshot.verdict = text;
    const count = snapshot.known?.count ?? '';
    const exactCount = isTooLongToRead(count) ? exactText(count) : undefined;
    this.announce({ uri: snapshot.textDocument.uri, text, exactCount });
    if (this.hasPanel) this.listClaims(work);
    if (codeLens?.refreshSupport) this.connection.sendRequest(CodeLensRefreshRequest.type).catch(() => {});
    if (inlayHint?.refreshSupport) this.connection.sendRequest(InlayHintRefreshRequest.type).catch(() => {});
  }

  private listClaims(work: Work): void {
    const { snapshot } = work;
    const claims = claimsOfSnapshot(snapshot, work.ending);
    const news: ClaimsNews = { uri: snapshot.textDocument.uri, version: snapshot.version, claims };
    const fingerprint = JSON.stringify(claims);
    if (fingerprint !== work.listed) void this.connection.sendNotification(claimsNotification, news);
    work.listed = fingerprint;
  }

  private get hasPanel(): boolean {
    return (this.client?.initializationOptions as InitializationOptions | undefined)?.hasPanel === true;
  }

  private announce(verdict: Verdict): void {
    if (this.hasPanel) void this.connection.sendNotification(verdictNotification, verdict);
  }
}
