import { assertionsOf } from '../../analysis/reasons/valuation.js';
import type { Literal, Model } from '../../cnf/clauses.js';
import { valueIn } from '../../cnf/coding.js';
import { firstOf, type Domain, type Scalar } from '../../cnf/domain.js';
import type { Random } from '../../cnf/random.js';
import {
  heldIn,
  isCoded,
  userValueIn,
  userVariablesAmong,
  userVariablesOf,
  type UserValue,
  type UserVariable,
} from '../../cnf/user-variables.js';
import { labelOf, labelOfNumber, numberOf, userLabelOf, type Variables } from '../../cnf/variables.js';
import { buildCircuit, helperName, withHelpers } from '../../formula/circuit.js';
import { classicNumbers } from '../../formula/classic.js';
import { isTerm, opOf } from '../../formula/formula.js';
import { hasTerms, type Problem } from '../../formula/problem.js';
import { shownValues, type Shown } from '../../formula/shown.js';
import { conditionText, restrictionText, scalarText } from '../../formula/terms/domain-text.js';
import { rangesOf } from '../../formula/terms/ranges.js';
import type { Subject } from '../../questions/subject.js';
import { UsageError } from '../../text/errors.js';

/** The variables that a model is shown with, in order. */
export interface Columns {
  readonly count: number;
  /** How many are the user's. Helpers and definitions follow them. */
  readonly userCount: number;
  label(column: number): string;
  /** For output that has only numbers. With helpers, these are the numbers of the `classic` encoding. */
  number(column: number): number;
  /** By column, the domain of each number and choice. It is absent if there are none. */
  readonly domains?: readonly (Domain | undefined)[];
  values(model: Model): Row;
}

/** The value of each column. A Boolean is 0 or 1. */
export type Row = ArrayLike<Scalar>;

export function valueOfColumn({ domains }: Columns, column: number, cell: Scalar): UserValue {
  return domains?.[column] ? cell : cell === 1;
}

/** As it is written: a symbol is in quotes if it needs them. */
export function userValueText(value: UserValue): string {
  return typeof value === 'boolean' ? String(value) : scalarText(value);
}

export interface ColumnChoice {
  readonly isProjected?: boolean;
  readonly helpers?: boolean;
  /** Adds the definitions that `show` has. */
  readonly definitions?: boolean;
  /** Shows the Boolean variables that hold each number and choice, in its place. */
  readonly isClausal?: boolean;
  /** Leaves out variables that are declared but not held, which can be millions. */
  readonly heldOnly?: boolean;
  /** Gives values to the variables that are not held. Without it they are false. */
  readonly coins?: Random;
}

export function columnsOf(problem: Problem, choice: ColumnChoice = {}): Columns {
  const columns = variableColumns(problem, choice);
  return choice.definitions && problem.shown && !choice.isClausal
    ? withDefinitions(columns, problem.shown)
    : columns;
}

function withDefinitions(columns: Columns, shown: Shown): Columns {
  const { count, domains = new Array<undefined>(count) } = columns;
  const { list, formula } = shown;
  return {
    ...columns,
    count: count + list.length,
    label: (column) => (column < count ? columns.label(column) : list[column - count].name),
    domains: [
      ...domains,
      ...list.map(({ node }) => (isTerm(opOf(formula, node)) ? rangesOf(formula)[node] : undefined)),
    ],
    values: (model) => [...Array.from(columns.values(model)), ...shownValues(shown, model)],
  };
}

function variableColumns(problem: Problem, choice: ColumnChoice): Columns {
  const { variables, logic } = problem;
  const label = (number: number): string => labelOfNumber(variables, number);
  if (choice.helpers && hasTerms(logic))
    throw new UsageError(
      "Only the 'classic' encoding shows its helpers in a model, and a problem with numbers has none. To see them, solve the output of 'cnf --aux'.",
    );
  if (variables.coded) {
    const shown = choice.isProjected && logic.projection;
    const chosen = shown ? userVariablesAmong(variables, shown) : userVariablesOf(variables, variables.count);
    return choice.isClausal ? columnsFor(problem, chosen.flatMap(heldIn)) : codedColumns(variables, chosen);
  }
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
  more: Pick<ColumnChoice, 'coins' | 'helpers' | 'definitions'> = {},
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

function codedColumns(variables: Variables, shown: readonly UserVariable[]): Columns {
  return {
    count: shown.length,
    userCount: shown.length,
    label: (column) => userLabelOf(variables, shown[column]),
    number: (column) => shown[column].first,
    domains: shown.map(({ coding }) => coding?.domain),
    values: (model) =>
      shown.map((variable) => (isCoded(variable) ? valueIn(model, variable) : model[variable.first])),
  };
}

export function settingsOf(columns: Columns, model: Model): [string, UserValue][] {
  return Array.from(columns.values(model), (cell, column) => [
    columns.label(column),
    valueOfColumn(columns, column, cell),
  ]);
}

/** The values of the user's variables that some of the engine's belong to. */
export function settingsAmong(
  variables: Variables,
  among: Iterable<number>,
  model: Model,
): [string, UserValue][] {
  return userVariablesAmong(variables, among).map((each) => [
    userLabelOf(variables, each),
    userValueIn(model, each),
  ]);
}

/** As `assume` takes them: a name with its value, or else a condition with `true`. */
export function settingsOfLiterals(
  { variables }: Pick<Problem, 'variables'>,
  literals: readonly Literal[] = [],
): [string, UserValue][] {
  return assertionsOf(variables, literals).map(({ literal, restriction }) => {
    if (!restriction) return [labelOf(variables, Math.abs(literal)), literal > 0];
    const name = userLabelOf(variables, restriction);
    return restriction.values.size === 1
      ? [name, firstOf(restriction.values)]
      : [`${name} ${conditionText(restriction, Infinity)}`, true];
  });
}

/** `a = true`, `plan = pro` or `seats >= 10`. */
export function literalTexts(
  { variables }: Pick<Problem, 'variables'>,
  literals: readonly Literal[] = [],
): string[] {
  return assertionsOf(variables, literals).map(({ literal, restriction }) =>
    restriction
      ? restrictionText(variables, restriction)
      : `${labelOf(variables, Math.abs(literal))} = ${literal > 0}`,
  );
}

/** The field that says under which assumptions an answer holds. */
export function assumptionsJson({ problem, assumptions = [] }: Subject): {
  assumptions?: Record<string, UserValue>;
} {
  return assumptions.length > 0
    ? { assumptions: Object.fromEntries(settingsOfLiterals(problem, assumptions)) }
    : {};
}
