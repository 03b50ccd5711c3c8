import type { Literal, Model } from '../../cnf/clauses.js';
import type { Objectives } from '../../formula/objectives.js';
import type { Logic } from '../../formula/problem.js';
import type { SoftLiteral } from '../../formula/soft-literals.js';
import type { Oracle } from '../../solvers/cadical.js';

export interface Goal {
  readonly logic: Logic;
  readonly assumptions: readonly Literal[];
  readonly objectives: Objectives;
}

/** A way to search, which pauses after each bounded piece of work. It ends when no model is better than the best. */
export type Strategy = Generator<void, void>;

const FIRST_CONFLICTS = 1000;

/** What the strategies share: the best model so far, and a cost that no model is below. */
export class Race {
  /** Of the user's variables and the helpers. */
  best: Model = new Uint8Array();
  cost: bigint;
  least = 0n;

  /** `softLiterals` are heaviest first. */
  constructor(
    readonly softLiterals: readonly SoftLiteral[],
    readonly variableCount: number,
  ) {
    this.cost = softLiterals.reduce((sum, { weight }) => sum + weight, 1n);
  }

  get isOver(): boolean {
    return this.least >= this.cost;
  }

  /** Takes the model that the solver has just found, if it is better. */
  offer(oracle: Oracle): boolean {
    let cost = 0n;
    for (const { literal, weight } of this.softLiterals) {
      if (!oracle.holds(literal) && (cost += weight) >= this.cost) return false;
    }
    [this.best, this.cost] = [oracle.model(this.variableCount), cost];
    return true;
  }

  /** No model that is better than the best costs less than this. */
  raise(least: bigint): void {
    if (least > this.least) this.least = least < this.cost ? least : this.cost;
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
