/**
 * One text has one best-known verdict. The analyses while typing, the panel and the commands search under different
 * limits, so each tells this what it finds, and the lens, the marks and the panel show what this holds.
 */
import { Emitter } from 'vscode-languageserver';
import type { ClaimNews } from '../../analysis/consequences/claims.js';
import type { Score } from '../../analysis/optimising/optimise.js';
import type { Survey } from '../../analysis/survey.js';
import type { Model } from '../../cnf/clauses.js';
import type { Objectives } from '../../formula/objectives.js';
import type { Problem } from '../../formula/problem.js';
import type { Solution } from '../../questions/search.js';

/** What more than one view shows. None of it depends on assumptions. */
export type Facts = Pick<Survey, 'status' | 'valid' | 'count' | 'core' | 'forced'>;

/** The best model that any search has found, with the tightest bounds that any has proven. */
export interface Best extends Score {
  readonly model: Model;
}

const NO_VERDICTS: ClaimNews = new Map();

function betterOf({ list }: Objectives, old: Best, found: Best): Best {
  if (old.isOptimal) return old;
  const beats = (i: number, a: bigint, b: bigint): boolean => (list[i].isMaximized ? a > b : a < b);
  const deciding = old.values.findIndex((value, i) => value !== found.values[i]);
  const { model, values } =
    deciding >= 0 && beats(deciding, old.values[deciding], found.values[deciding]) ? old : found;
  const bounds = old.bounds.map((bound, i) => (beats(i, bound, found.bounds[i]) ? found.bounds[i] : bound));
  return { model, values, bounds, isOptimal: values.every((value, i) => value === bounds[i]) };
}

class BestKnown {
  /** A snapshot has one problem, so this is forgotten with its text. */
  private readonly facts = new WeakMap<Problem, Facts>();
  private readonly claims = new WeakMap<Problem, ClaimNews>();
  private readonly bests = new WeakMap<Problem, Best>();
  private readonly news = new Emitter<Problem>();
  readonly onNews = this.news.event;

  about(problem: Problem): Facts {
    return this.facts.get(problem) ?? {};
  }

  learn(problem: Problem, found: Facts): void {
    const old = this.about(problem);
    this.facts.set(problem, {
      // A model is checked, and an external solver's "unsatisfiable" is not.
      status: old.status === 'sat' ? 'sat' : (found.status ?? old.status),
      valid: old.valid === true || found.valid,
      count: old.count ?? found.count,
      core: old.core?.minimal ? old.core : (found.core ?? old.core),
      forced: old.forced?.complete ? old.forced : (found.forced ?? old.forced),
    });
    this.news.fire(problem);
  }

  /** The same map, until there is news of a claim. */
  claimsOf(problem: Problem): ClaimNews {
    return this.claims.get(problem) ?? NO_VERDICTS;
  }

  /** The first model and the first whole argument stay, so that every view shows the same. */
  learnClaims(problem: Problem, found: ClaimNews): void {
    const old = this.claimsOf(problem);
    const news = [...found].filter(([index, verdict]) => {
      const before = old.get(index);
      return !before || (verdict !== before && verdict.grounds && !before.grounds?.argument);
    });
    if (news.length === 0) return;
    this.claims.set(problem, new Map([...old, ...news]));
    this.news.fire(problem);
  }

  bestOf(problem: Problem): Best | undefined {
    return this.bests.get(problem);
  }

  /**
   * A search of `problem` that has ended. Under assumptions, finding nothing, or nothing better, tells nothing.
   */
  learnFrom(problem: Problem, { status, assumptions, score, objectives, models }: Solution): void {
    const isWhole = assumptions.length === 0;
    const model = models.at(0);
    if (isWhole && objectives && score && model) {
      const [old, found] = [this.bestOf(problem), { ...score, model }];
      this.bests.set(problem, old ? betterOf(objectives, old, found) : found);
    }
    if (status === 'sat' || (status === 'unsat' && isWhole)) this.learn(problem, { status });
  }
}

export const bestKnown = new BestKnown();
