import type { Clauses, Cnf, Model } from '../cnf/clauses.js';
import type { Logic } from '../formula/problem.js';
import type { Budget, Reason } from './budget.js';

export type Answer =
  | { readonly status: 'sat'; readonly model: Model }
  | { readonly status: 'unsat' }
  | { readonly status: 'unknown'; readonly reason: Reason };

export interface Task {
  readonly logic: Logic;
  /** What the solver's `encode` made of the logic. */
  readonly cnf: Cnf;
  /** Further clauses over the user's variables: assumptions, and those that exclude models already listed. */
  readonly extra: Clauses;
  readonly seed: number;
}

/** What a solver counted in its run, such as `calls` or `decisions`. */
export type Counters = Readonly<Record<string, number>>;

export type Outcome = Answer & { readonly counters?: Counters };

/** Every solver. Callers go through `solveChecked`, which lets no wrong model pass. */
export interface Solver {
  readonly name: string;
  /** The clauses that it works on. The user's variables keep their numbers, and helpers follow them. */
  encode(logic: Logic): Cnf;
  /** A model covers at least the user's variables. Out of budget, it may throw `Interrupted`. */
  solve(task: Task, budget: Budget): Outcome | Promise<Outcome>;
}

export interface ProvingSolver {
  readonly name: string;
  /** Yields lemmas, and last the answer. Each lemma follows by unit propagation from the task and those before it. */
  solveWithLemmas(task: Task, budget: Budget): Iterable<Clauses | Answer>;
}
