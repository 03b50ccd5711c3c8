/** Whether given values are a model, and if not, which constraints reject them. */
import { evaluateModel, type ModelVerdict } from '../analysis/reasons/model-check.js';
import { assertionsOf } from '../analysis/reasons/valuation.js';
import { withVariables, type Logic, type Problem } from '../formula/problem.js';
import { deadlineOf, type Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import type { WrittenModel } from '../language/given/model-file.js';
import { Budget } from '../solvers/budget.js';
import { fileError } from '../text/errors.js';
import { incompleteModel, literalsOfModel, withConditionsOf } from './given-model.js';

export interface ModelCheck {
  /** The problem that was asked about, extended to hold the given variables if it did not (see `Variables`). */
  readonly problem: Problem;
  /** How many variables were given a value. */
  readonly givenCount: number;
  readonly verdict: ModelVerdict;
}

/** Throws a `SatlensError` if the model does not fit the problem, and `Interrupted` at the limits. */
export async function verifyModel(
  asked: Problem,
  written: WrittenModel,
  limits: Limits,
): Promise<ModelCheck> {
  const extended = withConditionsOf(asked, written);
  const { problem, given } = held(extended, literalsOfModel(extended, written));
  const { logic, variables } = problem;
  const givenCount = logic.coded ? settledCount(logic, given) : given.length;
  // A solver that fails leaves an empty file, which would otherwise pass whenever the problem has a model.
  if (given.length === 0 && variables.total > 0)
    throw fileError(written.name, 'cut-off', 'There are no values to check. Give a model, or a part of one.');
  const mayComplete = written.kind === 'pins' || !written.claimsModel || coversProjection(problem, given);
  // One pass over the clauses takes less time than to copy them to a worker.
  const isOnePass = logic.kind === 'clauses' && given.length === logic.variableCount;
  const verdict = isOnePass
    ? evaluateModel(logic, given, new Budget(deadlineOf(limits), () => limits.signal?.aborted === true))
    : await pool.result('checkModel', { logic, given, mayComplete }, limits);
  if (!verdict) throw incompleteModel(problem, written.name, givenCount);
  return { problem, givenCount, verdict };
}

/** How many of the user's variables have one value. */
function settledCount(logic: Logic, given: Int32Array): number {
  return assertionsOf(logic, given).filter(({ restriction }) => !restriction || restriction.values.size === 1)
    .length;
}

/** A listing shows only these variables. */
function coversProjection({ logic: { projection } }: Problem, given: Int32Array): boolean {
  if (projection?.length !== given.length) return false;
  return given
    .map(Math.abs)
    .sort()
    .every((variable, i) => variable === projection[i]);
}

/** From the user's numbers to the engine's, in linear time: a solver gives a value to every declared variable. */
function held(problem: Problem, literals: Int32Array): { problem: Problem; given: Int32Array } {
  const { numbers, total } = problem.variables;
  if (!numbers) return { problem, given: literals };
  const variableOf = new Int32Array(total + 1);
  numbers.forEach((number, variable) => (variableOf[number] = variable));
  const missing = literals.map(Math.abs).filter((number) => variableOf[number] === 0);
  missing.forEach((number, i) => (variableOf[number] = numbers.length + i));
  const all = new Int32Array(numbers.length + missing.length);
  all.set(numbers);
  all.set(missing, numbers.length);
  return {
    problem: withVariables(problem, { ...problem.variables, count: all.length - 1, numbers: all }),
    given: literals.map((literal) => Math.sign(literal) * variableOf[Math.abs(literal)]),
  };
}
