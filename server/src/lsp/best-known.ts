/**
 * One text has one best-known verdict. The analyses while typing, the panel and the commands search under different
 * limits, so each tells this what it finds, and the lens, the marks and the panel show what this holds.
 */
import { Emitter } from 'vscode-languageserver';
import type { ClaimNews } from '../analysis/claims.js';
import type { Survey } from '../analysis/survey.js';
import type { Problem } from '../formula/problem.js';
import type { Search } from '../jobs/search.js';

/** What more than one view shows. None of it depends on assumptions. */
export type Facts = Pick<Survey, 'status' | 'valid' | 'count' | 'core' | 'forced'>;

const NO_VERDICTS: ClaimNews = new Map();

class BestKnown {
  /** A snapshot has one problem, so this is forgotten with its text. */
  private readonly facts = new WeakMap<Problem, Facts>();
  private readonly claims = new WeakMap<Problem, ClaimNews>();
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

  /** A search of `problem` that has ended. Finding nothing tells nothing if it left some assignments out. */
  learnFrom(problem: Problem, { status, options }: Search): void {
    const isWhole = !options.assumptions?.length && !options.listing?.skip;
    if (status === 'sat' || (status === 'unsat' && isWhole)) this.learn(problem, { status });
  }
}

export const bestKnown = new BestKnown();
