/** Boundary value analysis: a number with many values is tested at its ends, and around what it is compared with. */
import type { Literal } from '../../cnf/clauses.js';
import { literalsOfValue, widthOf, type CodedVariable } from '../../cnf/coding.js';
import { hasValue, isSymbolic, leastOf, mostOf, valuesOf, type Domain } from '../../cnf/domain.js';
import { isCoded, type UserVariable } from '../../cnf/user-variables.js';
import { countedOperands, Op, opOf, tablesOf, type Formula } from '../../formula/formula.js';
import type { Logic } from '../../formula/problem.js';
import { rangesOf } from '../../formula/terms/ranges.js';
import type { Factor } from './factors.js';
import type { ModelFinder } from './possibility.js';

/** A number with up to this many values is covered at each. */
export const MOST_VALUES = 20;

export function hasManyValues(variable: UserVariable): variable is CodedVariable {
  return (
    isCoded(variable) && !isSymbolic(variable.coding.domain) && variable.coding.domain.size > MOST_VALUES
  );
}

/** The ends of a number are those of its domain, until `withPossibleEnds` has moved them. */
export function factorsOf(logic: Logic, variables: readonly UserVariable[]): Factor[] {
  const constants = variables.some(hasManyValues) ? comparedConstants(logic) : undefined;
  return variables.map((variable): Factor => {
    if (!isCoded(variable)) return { variable, values: [false, true] };
    const { domain } = variable.coding;
    if (!hasManyValues(variable)) return { variable, values: valuesOf(domain) };
    const near = [...(constants?.get(variable.first) ?? [])].flatMap((constant) => around(domain, constant));
    return { variable, values: between(leastOf(domain), mostOf(domain), near) };
  });
}

/** Moves the ends of a number to the least and the greatest value that a model has. There must be a model. */
export function withPossibleEnds(factor: Factor, modelWith: ModelFinder): Factor {
  const { variable, values } = factor;
  if (!hasManyValues(variable)) return factor;
  const [least, most] = [false, true].map((isGreatest) => endOf(variable, isGreatest, modelWith));
  return { variable, values: between(least, most, values.map(Number)) };
}

function endOf(variable: CodedVariable, isGreatest: boolean, modelWith: ModelFinder): number {
  const { first, coding } = variable;
  if (coding.encoding !== 'binary') {
    const values = isGreatest ? valuesOf(coding.domain).toReversed() : valuesOf(coding.domain);
    return Number(values.find((value) => modelWith(literalsOfValue(variable, value))));
  }
  const bits: Literal[] = [];
  for (let bit = widthOf(coding) - 1; bit >= 0; bit--) {
    const wanted = isGreatest ? first + bit : -(first + bit);
    bits.push(modelWith([...bits, wanted]) ? wanted : -wanted);
  }
  return leastOf(coding.domain) + bits.reduce((offset, literal) => 2 * offset + Number(literal > 0), 0);
}

function between(least: number, most: number, values: readonly number[]): number[] {
  const inside = values.filter((value) => value > least && value < most);
  return [...new Set([least, ...inside, most])].sort((a, b) => a - b);
}

/** The constant, and the nearest value on each side of it, as far as the domain has them. */
function around(domain: Domain, constant: number): number[] {
  const below = domain.intervals.findLast(([from]) => from < constant);
  const above = domain.intervals.find(([, to]) => to > constant);
  return [
    ...(below ? [Math.min(below[1], constant - 1)] : []),
    ...(hasValue(domain, constant) ? [constant] : []),
    ...(above ? [Math.max(above[0], constant + 1)] : []),
  ];
}

/** By the first variable of each number. */
function comparedConstants(logic: Logic): Map<number, Set<number>> {
  const constants = new Map<number, Set<number>>();
  if (logic.kind !== 'formula') return constants;
  const { formula } = logic;
  const note = (node: number, values: () => readonly number[]): void => {
    if (opOf(formula, node) !== Op.DomainVariable) return;
    const known = constants.get(formula.left[node]) ?? new Set();
    for (const value of values()) known.add(value);
    constants.set(formula.left[node], known);
  };
  for (let node = 0; node < formula.ops.length; node++) {
    const op = opOf(formula, node);
    if (op < Op.Equal || op > Op.Member) continue;
    const [left, right] = countedOperands(formula, node);
    if (op === Op.Member) note(left, () => tablesOf(formula).sets[formula.left[node]].intervals.flat());
    else {
      note(left, () => constantsAt(formula, right));
      note(right, () => constantsAt(formula, left));
    }
  }
  return constants;
}

/** A constant, or the constants that a term such as `limit[plan]` picks from. */
function constantsAt(formula: Formula, node: number): number[] {
  const op = opOf(formula, node);
  if (op !== Op.Scalar && op !== Op.Lookup && op !== Op.If) return [];
  const skipped = op === Op.Lookup ? tablesOf(formula).lookups[formula.left[node]].keys.length : 1;
  const entries = op === Op.Scalar ? [node] : [...countedOperands(formula, node).subarray(skipped)];
  return entries.flatMap((entry) =>
    opOf(formula, entry) === Op.Scalar ? rangesOf(formula)[entry].intervals.map(([value]) => value) : [],
  );
}
