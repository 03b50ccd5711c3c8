import { runAround } from '../cnf/coding.js';
import { labelOf, numberFinder, numberOf, type Variables } from '../cnf/variables.js';
import { isWrittenInNames, type Problem } from './problem.js';
import { movedFamilies } from './terms/recoding.js';

export interface Matching {
  /** Of the first problem's variables, and then of those that only the second has. */
  readonly labels: readonly string[];
  /** The same variables, if one of them is a number or a choice. */
  readonly variables?: Variables;
  /** For each variable of the second, its place among those, from 1. */
  readonly secondVariables: Int32Array;
  /** The places of the variables that only one of the problems has. */
  readonly onlyFirst: readonly number[];
  readonly onlySecond: readonly number[];
  /** How many further variables there are, which are declared and which neither problem holds. */
  readonly unheldCount: number;
}

export function hasUnshared({ onlyFirst, onlySecond }: Matching): boolean {
  return onlyFirst.length + onlySecond.length > 0;
}

export function sharedPlaces({ labels, onlyFirst, onlySecond }: Matching): number[] {
  const unshared = new Set([...onlyFirst, ...onlySecond]);
  return labels.map((_, i) => i + 1).filter((place) => !unshared.has(place));
}

/**
 * Pairs the variables of two problems by name. If both formats use numbers, the remaining variables are paired by
 * number, unless both files name that number. So a DIMACS file is equivalent to its copy without comments.
 */
export function matchVariables(first: Problem, second: Problem): Matching {
  const labels = Array.from({ length: first.variables.count }, (_, i) => labelOf(first.variables, i + 1));
  const byLabel = new Map(labels.map((label, i) => [label, i + 1]));
  const secondVariables = new Int32Array(second.variables.count + 1).map((_, variable) =>
    variable === 0 ? 0 : (byLabel.get(labelOf(second.variables, variable)) ?? 0),
  );

  const leftOver = new Map<number, number>();
  if (!isWrittenInNames(first) && !isWrittenInNames(second)) {
    for (const variable of byLabel.values()) leftOver.set(numberOf(first.variables, variable), variable);
    for (const variable of secondVariables) leftOver.delete(numberOf(first.variables, variable));
  }
  for (let variable = 1; variable < secondVariables.length; variable++) {
    if (secondVariables[variable] !== 0) continue;
    const number = numberOf(second.variables, variable);
    const isNamedTwice = first.variables.names.has(number) && second.variables.names.has(number);
    secondVariables[variable] =
      (isNamedTwice ? undefined : leftOver.get(number)) ?? labels.push(labelOf(second.variables, variable));
  }
  const variables =
    (first.variables.coded ?? second.variables.coded) &&
    variablesOfBoth(first, second, labels, secondVariables);
  return {
    labels,
    secondVariables,
    ...(variables && { variables }),
    ...unsharedVariables(first, second, secondVariables),
  };
}

function variablesOfBoth(
  first: Problem,
  second: Problem,
  labels: readonly string[],
  places: Int32Array,
): Variables {
  const mine = first.variables.coded ?? [];
  const theirs = movedFamilies(second.variables, (variable) => places[variable]).filter(
    (family) => !runAround(mine, family.first),
  );
  const { length: count } = labels;
  const names = new Map(labels.map((label, i) => [i + 1, label]));
  return {
    count,
    total: count,
    names,
    prefix: '',
    coded: [...mine, ...theirs].sort((a, b) => a.first - b.first),
  };
}

/**
 * An unmatched variable still counts as shared if the other problem declares it without holding it (see `Variables`).
 */
function unsharedVariables(
  first: Problem,
  second: Problem,
  secondVariables: Int32Array,
): Pick<Matching, 'onlyFirst' | 'onlySecond' | 'unheldCount'> {
  const mine = first.variables;
  const theirs = second.variables;
  const matched = new Set(secondVariables);
  const gone = allOf(mine).filter((variable) => !matched.has(variable));
  const added = allOf(theirs).filter((variable) => secondVariables[variable] > mine.count);
  const onlyFirst = absentFrom(second, first, gone);
  const onlySecond = absentFrom(first, second, added);
  const heldByOther = gone.length - onlyFirst.length + added.length - onlySecond.length;
  const unheld = mine.total - mine.count + theirs.total - theirs.count;
  return {
    onlyFirst,
    onlySecond: onlySecond.map((variable) => secondVariables[variable]),
    unheldCount: unheld - heldByOther - unheldByBoth(mine, theirs),
  };
}

function allOf({ count }: Variables): number[] {
  return Array.from({ length: count }, (_, i) => i + 1);
}

/** Those of the owner's variables that are not among the unheld ones of the other problem. */
function absentFrom(other: Problem, owner: Problem, variables: number[]): number[] {
  const { numbers, total } = other.variables;
  if (!numbers) return variables;
  const held = new Set(numbers);
  const find = numberFinder(other.variables);
  return variables.filter((variable) => {
    const number = isWrittenInNames(owner)
      ? find(labelOf(owner.variables, variable))
      : numberOf(owner.variables, variable);
    return number === undefined || number > total || held.has(number);
  });
}

function unheldByBoth(first: Variables, second: Variables): number {
  if (!first.numbers || !second.numbers) return 0;
  const declared = Math.min(first.total, second.total);
  const held = [...first.numbers, ...second.numbers].filter((number) => number >= 1 && number <= declared);
  return declared - new Set(held).size;
}
