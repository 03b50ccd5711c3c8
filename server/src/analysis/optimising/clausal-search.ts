/** The search in clauses. Core-guided search raises the lower bound, and takes turns with a search for better models. */
import type { Literal } from '../../cnf/clauses.js';
import type { Attempt, Oracle } from '../../solvers/cadical.js';
import type { Session } from '../session.js';
import { atMostOneGroups } from './at-most-one.js';
import { CoreSearch } from './core-search.js';
import { canEnumerate, enumerate } from './enumerating.js';
import { findFailedLiterals } from './failed-literals.js';
import { linearSearch, localSearch } from './improving.js';
import { type Goal, type MaxSatState, type Strategy } from './maxsat-state.js';

/** The core-guided search proves most optima, so it gets this many times the effort of the search for better models. */
const CORE_SHARE = 2;
/**
 * The core-guided search's head start, in effort. Most problems are solved within it, without loading a second solver
 * or encoding the cost.
 */
const BEFORE_LOCAL_SEARCH = 500_000;
const BEFORE_LINEAR_SEARCH = 20_000_000;
/** An oracle charges a conflict by its variables, but even with few it takes this much. */
const LEAST_CONFLICT_EFFORT = 2000;
/** For a start that leaves some variables open. */
const STARTING_CONFLICTS = 1000;
const MOST_CONFLICTS = 32_000;
/** With more soft literals than this, it pays to look for failed literals first. */
const MANY_SOFT_LITERALS = 500;

export class ClausalSearch implements Disposable {
  private readonly proving: Oracle;
  private improving?: Oracle;
  private lead = BEFORE_LOCAL_SEARCH;

  constructor(
    private readonly state: MaxSatState,
    private readonly session: Session,
    private readonly goal: Goal,
  ) {
    this.proving = this.load();
  }

  /** Grows by one in about 10 ns. */
  get effort(): number {
    const { proving, improving, state } = this;
    return (
      (proving.effort + (improving?.effort ?? 0)) * Math.max(1, LEAST_CONFLICT_EFFORT / state.variableCount)
    );
  }

  /** For a first model. */
  readonly attempt: Attempt = (conflicts) => {
    const { proving, goal, state } = this;
    const isSatisfiable =
      (goal.start && proving.attempt(goal.start, STARTING_CONFLICTS)) || proving.attempt([], conflicts);
    if (isSatisfiable) state.offer(proving);
    return isSatisfiable;
  };

  /** It also ends if there is no model at all. */
  *run(): Strategy {
    const { state, proving } = this;
    // The other search may find a model first.
    for (let turn = 1; !state.hasIncumbent; yield)
      if (this.attempt(Math.min(turn++ * STARTING_CONFLICTS, MOST_CONFLICTS)) === false) return;
    const first = state.withHelpers(proving);
    const { cnf, budget } = this.session;
    const failedLiterals =
      state.softLiterals.length > MANY_SOFT_LITERALS
        ? findFailedLiterals(state.softLiterals, first, cnf, budget)
        : new Set<Literal>();
    const literals = state.softLiterals
      .map(({ literal }) => literal)
      .filter((literal) => !failedLiterals.has(literal));
    const cores = new CoreSearch(state, proving).run(atMostOneGroups(cnf, literals, budget), failedLiterals);
    const models = this.improve();
    while (
      !(proving.effort < this.lead + CORE_SHARE * (this.improving?.effort ?? 0) ? cores : models).next().done
    )
      yield;
  }

  [Symbol.dispose](): void {
    this.proving[Symbol.dispose]();
    this.improving?.[Symbol.dispose]();
  }

  private *improve(): Strategy {
    const { state, goal } = this;
    const oracle = (this.improving = this.load());
    yield* localSearch(state, oracle, goal.logic.variableCount);
    this.lead = BEFORE_LINEAR_SEARCH;
    yield;
    if (!canEnumerate(goal)) return yield* linearSearch(state, oracle, goal.logic);
    // The enumeration will finish soon and prove the optimum, so don't switch to the other search.
    this.lead = -Infinity;
    yield* enumerate(state, oracle, goal);
  }

  private load(): Oracle {
    const { session } = this;
    return session.newOracle(0, (oracle) => oracle.addAll(session.cnf.clauses));
  }
}
