/** Solving and listing as a stream of events, for any solver. */
import type { Shortage } from '../analysis/linear/shortage.js';
import type { Goal } from '../analysis/optimising/maxsat-state.js';
import type { Advance } from '../analysis/optimising/optimise.js';
import { clauseCount, clausesFrom, type Cnf, type Literal } from '../cnf/clauses.js';
import type { Objectives } from '../formula/objectives.js';
import type { Logic } from '../formula/problem.js';
import { listByBlocking } from '../solvers/blocking.js';
import { type Budget, Interrupted } from '../solvers/budget.js';
import { solveChecked } from '../solvers/check.js';
import type { ProofEvent, ProofOptions } from '../solvers/proof/prove.js';
import type { Counters, Outcome, Solver, Task } from '../solvers/solver.js';
import type { Choices } from '../solvers/textbook/choices.js';
import type { Step } from '../solvers/textbook/steps.js';

/** A problem under assumptions. */
export interface Question {
  readonly logic: Logic;
  readonly assumptions: readonly Literal[];
}

export interface SolveInput extends Question {
  readonly seed: number;
  /** Lists up to this many models, where without it the solver finds one. */
  readonly limit?: number;
  /** The listing draws its models uniformly, with replacement. Only the built-in solver does. */
  readonly isSampling?: boolean;
  readonly isTracing?: boolean;
  /** Where the trace stops. */
  readonly mostSteps?: number;
  /** For a textbook solver. */
  readonly choices?: Choices;
  readonly proof?: ProofOptions;
  /** Asks for best models. Only the built-in solver finds them. */
  readonly objectives?: Objectives;
  readonly start?: Goal['start'];
}

export type SolveEvent =
  | ProofEvent
  | { readonly type: 'encoded'; readonly helpers: number; readonly clauses: number; readonly seconds: number }
  | { readonly type: 'steps'; readonly steps: readonly Step[] }
  /** Models one after another, each `variableCount + 1` long. */
  | { readonly type: 'models'; readonly values: Uint8Array }
  | ({ readonly type: 'advance' } & Advance)
  | { readonly type: 'counters'; readonly counters: Counters }
  /** There are no models besides those sent. */
  | { readonly type: 'exhausted'; readonly shortage?: Shortage }
  /** A proof is sought, though adding up has shown that there is no model. */
  | { readonly type: 'shortage'; readonly shortage: Shortage };

export function taskOf(solver: Solver, { logic, assumptions, seed }: SolveInput): Task {
  return {
    logic,
    seed,
    cnf: solver.encode(logic),
    extra: clausesFrom(assumptions.map((literal) => [literal])),
  };
}

/** `started` is when encoding began, by `performance.now()`. */
export function encodedEvent(logic: Logic, { variableCount, clauses }: Cnf, started: number): SolveEvent {
  const seconds = (performance.now() - started) / 1000;
  return {
    type: 'encoded',
    helpers: variableCount - logic.variableCount,
    clauses: clauseCount(clauses),
    seconds,
  };
}

export function* eventsOf(outcome: Outcome): Generator<SolveEvent, void> {
  if (outcome.counters) yield { type: 'counters', counters: outcome.counters };
  if (outcome.status === 'unknown') throw new Interrupted(outcome.reason);
  yield outcome.status === 'sat' ? { type: 'models', values: outcome.model } : { type: 'exhausted' };
}

export async function* solveWith(
  solver: Solver,
  input: SolveInput,
  budget: Budget,
): AsyncGenerator<SolveEvent, void> {
  const started = performance.now();
  const task = taskOf(solver, input);
  yield encodedEvent(input.logic, task.cnf, started);
  if (input.limit === undefined) return yield* eventsOf(await solveChecked(solver, task, budget));
  let { limit } = input;
  for await (const model of listByBlocking(solver, task, budget)) {
    yield { type: 'models', values: model };
    if (--limit === 0) return;
  }
  yield { type: 'exhausted' };
}
