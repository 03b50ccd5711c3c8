/** The search for a best model. A search in clauses and one that adds up take turns, and share their bounds. */
import type { Model } from '../../cnf/clauses.js';
import { encodeCompactAnd } from '../../formula/compact.js';
import { boundsOf, objectiveValues, costOf, ranksOf, type Rank } from '../../formula/objectives.js';
import { encodeSoftClauses, softLiteralsOf, type SoftLiteral } from '../../formula/soft-literals.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import type { LoadLp } from '../../solvers/linear-solver.js';
import { AddingUp } from '../linear/adding-up.js';
import type { Shortage } from '../linear/shortage.js';
import { Session } from '../session.js';
import { ArithmeticSearch } from './arithmetic-search.js';
import { ClausalSearch } from './clausal-search.js';
import { heaviestFirst, MaxSatState, type Goal, type Strategy } from './maxsat-state.js';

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

const BOUND_MILLISECONDS = 50;

/**
 * The effort that the search in clauses has alone. An easy problem ends within it, and never loads the LP solver.
 * Efforts are counts, so a search that ends is the same in every run.
 */
const HEAD_START = 4_000_000;
/** The effort of the search that adds up, for each unit of the other's: while it has the better bound, and else. */
const SHARE = { leading: 5, trailing: 0.15 };
/** What it may spend in advance, for as long as it leads. */
const CREDIT = 100_000_000;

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
  /** If that is why there is no model. */
  shortage?: Shortage;
  private readonly state: MaxSatState;
  private readonly ranks: readonly Rank[];
  private reported: { model: Model; values: readonly bigint[]; bound: bigint; due: number };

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
    this.state = new MaxSatState(softLiterals, compact.variableCount, fixed);
    this.ranks = ranksOf(goal.objectives);
    this.reported = { model: this.state.incumbent, values: [], bound: 0n, due: 0 };
  }

  /** Yields each better model, and the bounds as they move. Yields nothing if there is no model. */
  async *advances(loadLp: LoadLp): AsyncGenerator<Advance> {
    const { state, session, goal } = this;
    using clausal = new ClausalSearch(state, session, goal);
    const addingUp = new AddingUp(session, loadLp);
    if ((await addingUp.decide(clausal.attempt)) === false)
      return void (this.shortage = addingUp.explanation());
    const inClauses = clausal.run();
    if (yield* this.follow(() => (clausal.effort < HEAD_START ? inClauses : undefined))) return;

    const arithmetic = ArithmeticSearch.open(state, goal, session.budget);
    const openLp = arithmetic?.needsLp ? await loadLp() : undefined;
    const inNumbers = arithmetic?.run(openLp);
    using _closing = { [Symbol.dispose]: () => void inNumbers?.return() };
    let [owed, inClausesBefore, inNumbersBefore] = [0, clausal.effort, 0];
    yield* this.follow(() => {
      if (!arithmetic) return inClauses;
      const { isLeading, effort } = arithmetic;
      owed += (clausal.effort - inClausesBefore) * (isLeading ? SHARE.leading : SHARE.trailing);
      if (effort > CREDIT || !isLeading) owed -= effort - inNumbersBefore;
      [inClausesBefore, inNumbersBefore] = [clausal.effort, effort];
      return owed >= 0 ? inNumbers : inClauses;
    });
  }

  /** The same, by the search in clauses alone. */
  *advancesInClauses(): Generator<Advance> {
    using clausal = new ClausalSearch(this.state, this.session, this.goal);
    const inClauses = clausal.run();
    yield* this.follow(() => inClauses);
  }

  /** Gives turns for as long as `next` names a strategy. Returns whether the search has ended. */
  private *follow(next: () => Strategy | undefined): Generator<Advance, boolean> {
    const { state } = this;
    for (let isDone = false; ;) {
      if (isDone) state.raiseLowerBound(state.upperBound);
      const advance = state.hasIncumbent && this.news();
      if (advance) yield advance;
      if (isDone || (advance && advance.isOptimal)) return true;
      const strategy = next();
      if (!strategy) return false;
      isDone = strategy.next().done === true;
    }
  }

  private news(): Advance | undefined {
    const { session, ranks, reported } = this;
    const { incumbent, lowerBound, upperBound, isOptimal, fixed } = this.state;
    const { objectives } = this.goal;
    const isBetter = reported.model !== incumbent;
    if (!isBetter && !isOptimal && (reported.bound === lowerBound || Date.now() < reported.due))
      return undefined;
    const model = isBetter ? incumbent.slice(0, session.logic.variableCount + 1) : undefined;
    const values = model ? objectiveValues(objectives, model) : reported.values;
    if (model) session.check(model);
    if (costOf(ranks, values) !== fixed + upperBound) throw new Error('A model does not have its cost');
    this.reported = { model: incumbent, values, bound: lowerBound, due: Date.now() + BOUND_MILLISECONDS };
    return { model, values, bounds: boundsOf(objectives, ranks, values, fixed + lowerBound), isOptimal };
  }

  [Symbol.dispose](): void {
    this.session[Symbol.dispose]();
  }
}
