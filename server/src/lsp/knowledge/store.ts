/**
 * All that the editor knows of one text. The analyses while typing, the panel and the commands search under different
 * limits, so each tells the store what it finds. Marks, lens, hints and panel are views of it, so none can disagree.
 */
import { Emitter } from 'vscode-languageserver';
import type { ClaimNews } from '../../analysis/consequences/claims.js';
import type { Survey } from '../../analysis/survey.js';
import type { Problem } from '../../formula/problem.js';
import type { Ending } from '../../questions/asking.js';
import type { Solution } from '../../questions/search.js';
import type { Reason } from '../../solvers/budget.js';
import type { Finding } from '../../text/diagnostic.js';
import type { Settings } from '../../protocol/settings.js';
import { type Best, bestUnder, type Outcome, withOutcome } from './outcomes.js';

/** How far the analyses while typing have come. */
export interface Analysing {
  readonly settings: Settings['analysis'];
  /** They are `skipped` on a text with errors, and where the settings say so. */
  readonly stage: 'reading' | 'expanding' | 'unexpanded' | 'skipped' | 'running';
  /** Why the text is `unexpanded`. */
  readonly reason?: Reason;
  readonly survey: Ending;
  readonly claims: Ending;
  /** Whether the time is up in which the editor keeps what it showed for the text before. */
  readonly isLate: boolean;
  /** All has ended, but perhaps the search for a best model. */
  readonly isDone: boolean;
  readonly isOptimising: boolean;
}

/** It never changes: news makes a new one. */
export interface Known {
  readonly survey: Survey;
  /** The survey's "unsatisfiable" is only another solver's word. */
  readonly isUnconfirmed?: boolean;
  readonly verdicts: ClaimNews;
  /** Of the searches for models. They alone can be under assumptions. */
  readonly outcomes: readonly Outcome[];
  /** What they come to without assumptions. */
  readonly best?: Best;
  /** What rejects the model that the user had checked last. */
  readonly modelMarks?: readonly Finding[];
  /** Absent for a text that the server does not follow. */
  readonly analysing?: Analysing;
}

/** A problem, and where to tell what is found out about it. */
export interface Studied {
  readonly problem: Problem;
  readonly store: Store;
}

export class Store {
  private current: Known = { survey: {}, verdicts: new Map(), outcomes: [] };
  private readonly news = new Emitter<Known>();
  readonly onNews = this.news.event;

  get known(): Known {
    return this.current;
  }

  /** Resolves as soon as the condition holds, or the signal is aborted. */
  until(holds: (known: Known) => boolean, signal: AbortSignal): Promise<void> {
    if (signal.aborted || holds(this.current)) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = (): void => {
        listener.dispose();
        signal.removeEventListener('abort', finish);
        resolve();
      };
      const listener = this.onNews((known) => holds(known) && finish());
      signal.addEventListener('abort', finish);
    });
  }

  /** `found` is what the analyses have learned on the way, so that no view sees the one without the other. */
  advance(analysing: Analysing, found: Survey = {}): void {
    this.update({ analysing, survey: mergedSurvey(this.current.survey, found) });
  }

  learn(found: Survey): void {
    const isUnconfirmed = this.current.isUnconfirmed && !found.status;
    this.update({ survey: mergedSurvey(this.current.survey, found), isUnconfirmed });
  }

  /** The first model and the first whole argument stay, so that every view shows the same. */
  learnClaims(found: ClaimNews): void {
    const old = this.current.verdicts;
    const news = [...found].filter(([index, verdict]) => {
      const before = old.get(index);
      return !before || (verdict !== before && verdict.grounds && !before.grounds?.argument);
    });
    if (news.length > 0) this.update({ verdicts: new Map([...old, ...news]) });
  }

  learnFrom({ status, assumptions, score, objectives, models, solverName }: Solution): void {
    if (status === 'unknown') return;
    const { survey, outcomes: before, best: old } = this.current;
    // Nothing checks another solver's "unsatisfiable", so that must not keep the built-in one from looking.
    const isSure = status === 'sat' || solverName === 'cadical';
    const outcomes = isSure ? withOutcome(before, { assumptions, model: models.at(0), score }) : before;
    this.update({
      survey: status === 'sat' || assumptions.length === 0 ? mergedSurvey(survey, { status }) : survey,
      ...(!survey.status && { isUnconfirmed: !isSure && assumptions.length === 0 }),
      outcomes,
      best: objectives && !old?.isOptimal ? bestUnder(outcomes, objectives, []) : old,
    });
  }

  learnModelMarks(modelMarks: readonly Finding[]): void {
    this.update({ modelMarks });
  }

  /** Takes over what another store knows of the very same text. */
  absorb({ survey, verdicts, outcomes, best }: Known): void {
    const { current } = this;
    this.update({
      survey: mergedSurvey(current.survey, survey),
      verdicts: new Map([...verdicts, ...current.verdicts]),
      outcomes: [...outcomes, ...current.outcomes],
      best: current.best?.isOptimal ? current.best : (best ?? current.best),
    });
  }

  private update(news: Partial<Known>): void {
    this.current = { ...this.current, ...news };
    this.news.fire(this.current);
  }
}

function mergedSurvey(old: Survey, found: Survey): Survey {
  return {
    // A model is checked, and an external solver's "unsatisfiable" is not.
    status: old.status === 'sat' ? 'sat' : (found.status ?? old.status),
    valid: old.valid === true || found.valid,
    count: old.count ?? found.count,
    core: old.core?.minimal || old.core?.shortage ? old.core : (found.core ?? old.core),
    forced: old.forced?.complete ? old.forced : (found.forced ?? old.forced),
    domains: old.forced?.complete ? old.domains : (found.domains ?? old.domains),
    anomalies: old.anomalies?.complete ? old.anomalies : (found.anomalies ?? old.anomalies),
    causes: found.causes ?? old.causes,
    repair: found.repair ?? old.repair,
    constant: found.constant ?? old.constant,
    redundant: found.redundant ?? old.redundant,
    // They explain one choice of redundant constraints, and no other.
    impliers: found.redundant ? found.impliers : old.impliers,
  };
}
