/**
 * The search for a best model. Core-guided search raises the lower bound, and takes turns with a search for better
 * models.
 */
import type { Literal, Model } from '../../cnf/clauses.js';
import { encodeCompactAnd } from '../../formula/compact.js';
import { boundsOf, objectiveValues, costOf, ranksOf } from '../../formula/objectives.js';
import { encodeSoftClauses, softLiteralsOf, type SoftLiteral } from '../../formula/soft-literals.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine, Oracle } from '../../solvers/cadical.js';
import { Session } from '../session.js';
import { CoreSearch } from './core-search.js';
import { canEnumerate, enumerate } from './enumerating.js';
import { findFailedLiterals } from './failed-literals.js';
import { localSearch, linearSearch } from './improving.js';
import { heaviestFirst, MaxSatState, type Goal, type Strategy } from './maxsat-state.js';
import { atMostOneGroups } from './at-most-one.js';

/** How good the best model so far is. Both lists have an entry for each objective. */
export interface Score {
  readonly values: readonly bigint[];
  /** Proven: in a best model no objective is better than this. */
  readonly bounds: readonly bigint[];
  readonly isOptimal: boolean;
}

/** Progress of the search. If `model` is absent, only the bounds have moved. */
export interface Advance extends Score {
  readonly model?: Model;
}

/** The core-guided search proves most optima, so it gets this many times the effort of the search for better models. */
const CORE_SHARE = 2;
/**
 * The core-guided search's head start, in effort. Most problems are solved within it, without loading a second solver
 * or encoding the cost.
 */
const BEFORE_LOCAL_SEARCH = 500_000;
const BEFORE_LINEAR_SEARCH = 20_000_000;
const BOUND_MILLISECONDS = 50;
/** For a start that leaves some variables open. */
const STARTING_CONFLICTS = 1000;
/** With more soft literals than this, it pays to look for failed literals first. */
const MANY_SOFT_LITERALS = 500;

/**
 * Merges the soft literals of each variable. Of a literal and its negation exactly one is false, so every model pays
 * the smaller weight: those add up to `fixed`.
 */
function merged(softLiterals: readonly SoftLiteral[]): { softLiterals: SoftLiteral[]; fixed: bigint } {
  const leanings = new Map<number, bigint>();
  let total = 0n;
  for (const { literal, weight } of softLiterals) {
    const variable = Math.abs(literal);
    leanings.set(variable, (leanings.get(variable) ?? 0n) + (literal > 0 ? weight : -weight));
    total += weight;
  }
  const left = Array.from(leanings, ([variable, weight]) =>
    weight < 0n ? { literal: -variable, weight: -weight } : { literal: variable, weight },
  ).filter(({ weight }) => weight > 0n);
  return {
    softLiterals: left.sort(heaviestFirst),
    fixed: left.reduce((rest, { weight }) => rest - weight, total) / 2n,
  };
}

export class Optimiser implements Disposable {
  readonly session: Session;
  private readonly state: MaxSatState;
  private readonly fixed: bigint;

  constructor(
    engine: CadicalEngine,
    private readonly goal: Goal,
    budget: Budget,
  ) {
    const [compact, all] = encodeCompactAnd(goal.logic, (gates) =>
      softLiteralsOf(encodeSoftClauses(goal.objectives, gates), gates),
    );
    const { softLiterals, fixed } = merged(all);
    this.session = new Session(engine, goal.logic, goal.assumptions, budget, compact);
    this.state = new MaxSatState(softLiterals, compact.variableCount);
    this.fixed = fixed;
  }

  /** Yields each better model, and the bounds as they move. Yields nothing if there is no model. */
  *advances(): Generator<Advance> {
    const { state, session, fixed } = this;
    const { objectives } = this.goal;
    const ranks = ranksOf(objectives);
    let reported = state.incumbent;
    let values: bigint[] = [];
    let reportedBound = 0n;
    let nextReport = 0;
    for (const { incumbent, lowerBound, upperBound, isOptimal } of this.turns()) {
      const isBetter = reported !== incumbent;
      if (!isBetter && !isOptimal && (reportedBound === lowerBound || Date.now() < nextReport)) continue;
      reported = incumbent;
      reportedBound = lowerBound;
      nextReport = Date.now() + BOUND_MILLISECONDS;
      const model = isBetter ? reported.slice(0, session.logic.variableCount + 1) : undefined;
      if (model) {
        session.check(model);
        values = objectiveValues(objectives, model);
        if (costOf(ranks, values) !== fixed + upperBound) throw new Error('A model does not have its cost');
      }
      yield {
        model,
        values,
        bounds: boundsOf(objectives, ranks, values, fixed + lowerBound),
        isOptimal,
      };
      if (isOptimal) return;
    }
  }

  private *turns(): Generator<MaxSatState> {
    const { state, session, goal, fixed } = this;
    const load = (): Oracle => session.newOracle(0, (oracle) => oracle.addAll(session.cnf.clauses));
    using proving = load();
    const isStarted = goal.start && proving.attempt(goal.start, STARTING_CONFLICTS);
    if (!isStarted && !proving.solve()) return;
    state.offer(proving);
    yield state;
    const { cnf, budget } = session;
    const failedLiterals =
      state.softLiterals.length > MANY_SOFT_LITERALS
        ? findFailedLiterals(state, cnf, budget)
        : new Set<Literal>();
    const literals = state.softLiterals
      .map(({ literal }) => literal)
      .filter((literal) => !failedLiterals.has(literal));
    const cores = new CoreSearch(state, proving).run(atMostOneGroups(cnf, literals, budget), failedLiterals);
    let lead = BEFORE_LOCAL_SEARCH;
    let improving: Oracle | undefined;
    const models = (function* (): Strategy {
      using own = (improving = load());
      yield* localSearch(state, own, session.logic.variableCount);
      lead = BEFORE_LINEAR_SEARCH;
      yield;
      if (!canEnumerate(goal)) return yield* linearSearch(state, own);
      // The enumeration will finish soon and prove the optimum, so don't switch to the other search.
      lead = -Infinity;
      yield* enumerate(state, own, goal, fixed);
    })();
    using _closing = { [Symbol.dispose]: () => void models.return() };
    while (!(proving.effort < lead + CORE_SHARE * (improving?.effort ?? 0) ? cores : models).next().done)
      yield state;
    state.raiseLowerBound(state.upperBound);
    yield state;
  }

  [Symbol.dispose](): void {
    this.session[Symbol.dispose]();
  }
}
