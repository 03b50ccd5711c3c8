import { literalIn, type Literal, type Model } from '../../cnf/clauses.js';
import type { Objectives } from '../../formula/objectives.js';
import type { Logic } from '../../formula/problem.js';
import type { SoftLiteral } from '../../formula/soft-literals.js';
import type { Oracle } from '../../solvers/cadical.js';

export interface Goal {
  readonly logic: Logic;
  readonly assumptions: readonly Literal[];
  readonly objectives: Objectives;
  /** Values to try first, such as those of a good model. If they are a model, no worse one is found. */
  readonly start?: readonly Literal[];
}

/** A way to search, which pauses after each bounded piece of work. It ends when no model is better than the incumbent. */
export type Strategy = Generator<void, void>;

const FIRST_CONFLICTS = 1000;

/** What the strategies share: the best model so far, and the bounds on the optimal cost. */
export class MaxSatState {
  /** The best model so far. One that a solver found has the helpers too. */
  incumbent: Model = new Uint8Array();
  /** The cost of the incumbent. Before the first model, it is more than any model can cost. */
  upperBound: bigint;
  lowerBound = 0n;

  /** `softLiterals` are heaviest first. `fixed` is the part of the cost that every model pays, which the bounds leave out. */
  constructor(
    readonly softLiterals: readonly SoftLiteral[],
    readonly variableCount: number,
    readonly fixed = 0n,
  ) {
    this.upperBound = softLiterals.reduce((sum, { weight }) => sum + weight, 1n);
  }

  get hasIncumbent(): boolean {
    return this.incumbent.length > 0;
  }

  get isOptimal(): boolean {
    return this.lowerBound >= this.upperBound;
  }

  /** Takes the model that the solver has just found, if it is better. */
  offer(oracle: Oracle): boolean {
    let cost = 0n;
    for (const { literal, weight } of this.softLiterals) {
      if (!oracle.holds(literal) && (cost += weight) >= this.upperBound) return false;
    }
    return this.offerModel(oracle.model(this.variableCount), cost);
  }

  offerModel(model: Model, cost: bigint): boolean {
    if (cost >= this.upperBound) return false;
    this.incumbent = model;
    this.upperBound = cost;
    return true;
  }

  /** The incumbent with the values of the helpers. The oracle must allow it. */
  withHelpers(oracle: Oracle): Model {
    const { incumbent, variableCount } = this;
    if (incumbent.length > variableCount) return incumbent;
    const literals = Array.from(incumbent.subarray(1), (_, i) => literalIn(incumbent, i + 1));
    if (!oracle.solve(literals)) throw new Error('A model is none in clauses');
    return oracle.model(variableCount);
  }

  /** The caller has proved that no model better than the incumbent costs less than `bound`. */
  raiseLowerBound(bound: bigint): void {
    if (bound > this.lowerBound) this.lowerBound = bound < this.upperBound ? bound : this.upperBound;
  }
}

/** Solves to the end, with ever longer stretches between the pauses. */
export function* solveWithPauses(oracle: Oracle, assumptions: readonly Literal[]): Generator<void, boolean> {
  for (let conflicts = FIRST_CONFLICTS; ; conflicts = Math.min(2 * conflicts, 32 * FIRST_CONFLICTS)) {
    const isSatisfiable = oracle.attempt(assumptions, conflicts);
    if (isSatisfiable !== undefined) return isSatisfiable;
    yield;
  }
}

export function heaviestFirst(a: SoftLiteral, b: SoftLiteral): number {
  return Number(b.weight - a.weight);
}
