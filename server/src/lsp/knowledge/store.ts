/**
 * All that the editor knows of one text. The analyses while typing, the panel and the commands search under different
 * limits, so each tells the store what it finds. Marks, lens, hints and panel are views of it, so none can disagree.
 */

import { Emitter } from 'vscode-languageserver';
import type { ClaimNews } from '../../analysis/consequences/claims.js';
import type { Score } from '../../analysis/optimising/optimise.js';
import type { Survey } from '../../analysis/survey.js';
import type { Model } from '../../cnf/clauses.js';
import type { Objectives } from '../../formula/objectives.js';
import type { Problem } from '../../formula/problem.js';
import type { Ending } from '../../questions/asking.js';
import type { Solution } from '../../questions/search.js';
import type { Reason } from '../../solvers/budget.js';
import type { Settings } from '../settings.js';

/** The best model that any search has found, with the tightest bounds that any has proven. */
export interface Best extends Score {
  readonly model: Model;
}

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

/** It never changes: news makes a new one. None of it depends on assumptions. */
export interface Known {
  readonly survey: Survey;
  readonly verdicts: ClaimNews;
  readonly best?: Best;
  /** Absent for a text that the server does not follow. */
  readonly analysing?: Analysing;
}

/** A problem, and where to tell what is found out about it. */
export interface Studied {
  readonly problem: Problem;
  readonly store: Store;
}

export class Store {
  private current: Known = { survey: {}, verdicts: new Map() };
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
    this.update({ survey: mergedSurvey(this.current.survey, found) });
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

  /** Under assumptions, finding nothing, or nothing better, tells nothing. */
  learnFrom({ status, assumptions, score, objectives, models }: Solution): void {
    const isWhole = assumptions.length === 0;
    if (status === 'unknown' || (status === 'unsat' && !isWhole)) return;
    const { survey, best: old } = this.current;
    const found = isWhole && score ? { ...score, model: models[0] } : undefined;
    const best = old && found && objectives ? betterOf(objectives, old, found) : (found ?? old);
    this.update({ survey: mergedSurvey(survey, { status }), best });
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
    core: old.core?.minimal ? old.core : (found.core ?? old.core),
    forced: old.forced?.complete ? old.forced : (found.forced ?? old.forced),
    repair: found.repair ?? old.repair,
    constant: found.constant ?? old.constant,
    redundant: found.redundant ?? old.redundant,
    // They explain one choice of redundant constraints, and no other.
    impliers: found.redundant ? found.impliers : old.impliers,
  };
}

function betterOf({ list }: Objectives, old: Best, found: Best): Best {
  if (old.isOptimal) return old;
  const beats = (i: number, a: bigint, b: bigint): boolean => (list[i].isMaximized ? a > b : a < b);
  const deciding = old.values.findIndex((value, i) => value !== found.values[i]);
  const { model, values } =
    deciding >= 0 && beats(deciding, old.values[deciding], found.values[deciding]) ? old : found;
  const bounds = old.bounds.map((bound, i) => (beats(i, bound, found.bounds[i]) ? found.bounds[i] : bound));
  return { model, values, bounds, isOptimal: values.every((value, i) => value === bounds[i]) };
}
