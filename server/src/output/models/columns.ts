import type { Model } from '../../cnf/clauses.js';
import type { Random } from '../../cnf/random.js';
import { labelOf, labelOfNumber, numberOf } from '../../cnf/variables.js';
import { buildCircuit, helperName, withHelpers } from '../../formula/circuit.js';
import { classicNumbers } from '../../formula/classic.js';
import type { Problem } from '../../formula/problem.js';
import type { Subject } from '../../questions/subject.js';

/** The variables that a model is shown with, in order. */
export interface Columns {
  readonly count: number;
  /** How many are the user's. Helpers follow them. */
  readonly userCount: number;
  label(column: number): string;
  /** For output that has only numbers. With helpers, these are the numbers of the `classic` encoding. */
  number(column: number): number;
  /** The value of each column. */
  values(model: Model): Uint8Array;
}

export interface ColumnChoice {
  readonly isProjected?: boolean;
  readonly helpers?: boolean;
  /** Leaves out variables that are declared but not held, which can be millions. */
  readonly heldOnly?: boolean;
  /** Gives values to the variables that are not held. Without it they are false. */
  readonly coins?: Random;
}

export function columnsOf(problem: Problem, choice: ColumnChoice = {}): Columns {
  const { variables, logic } = problem;
  const label = (number: number): string => labelOfNumber(variables, number);
  if (choice.isProjected && logic.projection) return columnsFor(problem, logic.projection);
  if (choice.helpers && logic.kind === 'formula') {
    const circuit = buildCircuit(logic.formula, variables.count);
    const numbers = classicNumbers(circuit);
    return {
      count: numbers.length - 1,
      userCount: variables.count,
      label: (column) =>
        column < variables.count
          ? label(numberOf(variables, column + 1))
          : helperName(column - variables.count),
      number: (column) => numbers[column + 1],
      values: (model) => withHelpers(circuit, model).subarray(1),
    };
  }
  const { numbers, total } = variables;
  if (numbers && choice.heldOnly)
    return columnsFor(
      problem,
      Array.from({ length: variables.count }, (_, i) => i + 1),
    );
  const { coins } = choice;
  const spread = (model: Model): Uint8Array => {
    const values = new Uint8Array(total + 1);
    if (coins) for (let number = 1; number <= total; number++) values[number] = Number(coins.coin());
    numbers?.forEach((number, variable) => (values[number] = model[variable]));
    return values;
  };
  return {
    count: total,
    userCount: total,
    label: (column) => label(column + 1),
    number: (column) => column + 1,
    values: (model) => (numbers ? spread(model) : model).subarray(1),
  };
}

/** An object with millions of keys takes seconds to build. Past this, variables that no clause uses are left out. */
const MOST_KEYS = 1_000_000;

/** The columns for models that are objects. */
export function keyColumns(
  problem: Problem,
  isProjected = false,
  more: Pick<ColumnChoice, 'coins' | 'helpers'> = {},
): Columns {
  return columnsOf(problem, { ...more, isProjected, heldOnly: problem.variables.total > MOST_KEYS });
}

function columnsFor({ variables }: Problem, shown: readonly number[]): Columns {
  const number = (column: number): number => numberOf(variables, shown[column]);
  return {
    count: shown.length,
    userCount: shown.length,
    label: (column) => labelOfNumber(variables, number(column)),
    number,
    values: (model) => Uint8Array.from(shown, (variable) => model[variable]),
  };
}

export function settingsOf(columns: Columns, model: Model): [string, boolean][] {
  return Array.from(columns.values(model), (value, column) => [columns.label(column), value === 1]);
}

/** The field that says under which assumptions an answer holds. Its keys are those of a model. */
export function assumptionsJson({ problem, assumptions = [] }: Subject): {
  assumptions?: Record<string, boolean>;
} {
  const entries = assumptions.map(
    (literal) => [labelOf(problem.variables, Math.abs(literal)), literal > 0] as const,
  );
  return entries.length > 0 ? { assumptions: Object.fromEntries(entries) } : {};
}
