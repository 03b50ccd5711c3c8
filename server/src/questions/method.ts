/** How a textbook solver is to work: on which clauses, in which order, and with which value first. */
import { upTo } from '../analysis/session.js';
import type { Literal } from '../cnf/clauses.js';
import { forDisplay, labelOf } from '../cnf/variables.js';
import type { Encoding } from '../formula/encodings.js';
import { Op, opOf } from '../formula/formula.js';
import type { Problem } from '../formula/problem.js';
import { isOneOf, textbookSolverNames, traitsOf } from '../solvers/catalog.js';
import type { Choices } from '../solvers/textbook/choices.js';
import { UsageError } from '../text/errors.js';
import { listed } from '../text/wording.js';
import { numbersCalled, variablesNumbered, type Label } from './projection.js';
import { describeVariables } from './subject.js';

export type Order = 'text' | 'alphabetical' | readonly Label[];

export interface Method {
  readonly encoding?: Encoding | 'small';
  readonly order?: Order;
  readonly phase?: boolean;
  /** The literals that a student has chosen, by the number of the decision. */
  readonly decisions?: ReadonlyMap<number, Literal>;
}

/** A trace that is kept whole, to be written as one document, stops here. */
export const MOST_STEPS = 10_000;

/** Throws if the solver has no such choice to make. */
export function choicesFor(
  problem: Problem,
  solver: string,
  { encoding, order, phase, decisions }: Method,
): Choices {
  const isTextbook = isOneOf(textbookSolverNames, solver);
  for (const [choice, given] of [
    ['order', order],
    ['phase', phase],
  ] as const) {
    const takers = textbookSolverNames.filter((name) => traitsOf(name).takes?.includes(choice));
    if (given !== undefined && !isOneOf(takers, solver))
      throw new UsageError(`The solver '${solver}' takes no ${choice}. Only ${listed(takers)} do.`);
  }
  if (encoding && !isTextbook)
    throw new UsageError(
      `Only a textbook solver takes an encoding. Choose one of ${textbookSolverNames.join(', ')}.`,
    );
  return { encoding, order: order && variablesInOrder(problem, order), phase, decisions };
}

function variablesInOrder(problem: Problem, order: Order): number[] {
  if (order === 'text') return inTextOrder(problem);
  if (order === 'alphabetical') {
    const { variables } = problem;
    const names = upTo(variables.count + 1).map((variable) =>
      variable ? labelOf(forDisplay(variables), variable) : '',
    );
    const { compare } = new Intl.Collator('en', { numeric: true });
    return upTo(variables.count, 1).sort((a, b) => compare(names[a], names[b]));
  }
  const named = order.flatMap((label) => {
    const numbers = numbersCalled(problem, label);
    if (numbers.length > 0) return variablesNumbered(problem, numbers);
    throw new UsageError(
      `There is no variable '${label[0]}' to put in order. An order is 'text', 'alphabetical' or a list such as 'c,a,b'. ${describeVariables(problem.variables)}`,
    );
  });
  return [...named, ...inTextOrder(problem)];
}

/** As the constraints first have them. */
function inTextOrder({ logic }: Problem): number[] {
  const written =
    logic.kind === 'clauses'
      ? logic.clauses.literals.map(Math.abs)
      : logic.formula.left.filter((_, node) => opOf(logic.formula, node) === Op.Variable);
  return [...new Set(written)];
}
