import { lastAtMost } from '../text/int-list.js';
import { normalised } from '../text/normal-form.js';
import { onceEach } from '../text/once-each.js';
import { withPlainSubscript } from '../text/subscripts.js';
import type { Clauses, Literal } from './clauses.js';
import { runAround, type Codings } from './coding.js';
import { elementName, familyOf, findElement, splitElementName, type Family } from './families.js';
import { codedName, codingName, userCountOf, type CodedFamily, type UserVariable } from './user-variables.js';

/**
 * The user's variables. The engine numbers them from 1 to `count`, and that is also the user's numbering,
 * unless a file declares far more variables than it uses: then only those in use are held.
 */
export interface Variables extends Codings {
  readonly count: number;
  /** `count`, plus the variables that are declared but not held. */
  readonly total: number;
  /** The user's number of each variable, where the two numberings differ. */
  readonly numbers?: Int32Array;
  /** By the user's number. No two are equal, and none is the number of a variable without a name. */
  readonly names: ReadonlyMap<number, string>;
  /** Take the place of `names` where people read them. The keys of JSON, CSV and the library stay as they are. */
  readonly displayNames?: ReadonlyMap<number, string>;
  /** Whether `displayNames` come from a list in another program's form, such as `c 1: a`, which `cnf` does not copy. */
  readonly areNamesListed?: boolean;
  /** Ascending, and none is empty. Their elements are not among `names`. */
  readonly families?: readonly Family[];
  /** The numbers and choices. `count` and `total` take in each of the Boolean variables that hold them. */
  readonly coded?: readonly CodedFamily[];
  /** What stands before the number of a variable without a name: `userdef` in DNF. */
  readonly prefix: string;
}

export function forDisplay(variables: Variables): Variables {
  return variables.displayNames ? { ...variables, names: variables.displayNames } : variables;
}

export function numberOf({ numbers }: Variables, variable: number): number {
  return numbers ? numbers[variable] : variable;
}

export function nameOfNumber({ names, families, coded }: Variables, number: number): string | undefined {
  const run = coded && runAround(coded, number);
  if (run) return codingName(run, number);
  const family = families && familyOf(families, number);
  return family ? elementName(family, number) : names.get(number);
}

/** What the user calls the variable that they know by this number. */
export function labelOfNumber(variables: Variables, number: number): string {
  return nameOfNumber(variables, number) ?? variables.prefix + number;
}

export function labelOf(variables: Variables, variable: number): string {
  return labelOfNumber(variables, numberOf(variables, variable));
}

/** The name of one of the user's variables. */
export function userLabelOf(variables: Variables, { first }: UserVariable): string {
  const family = variables.coded && runAround(variables.coded, first);
  return family ? codedName(family, first) : labelOf(variables, first);
}

/** How many variables the user has. */
export function userTotalOf(variables: Variables): number {
  return userCountOf(variables, variables.total);
}

/** How to take a label that could be a name or a number. By default a name comes first. */
export type LabelReading = 'name-only' | 'number-first';

/** Returns a function from a name, or a number as text, to the user's number of that variable. */
export const numberFinder = onceEach(newNumberFinder);

function newNumberFinder({
  names,
  displayNames,
  families,
  prefix,
  total,
}: Variables): (label: string, reading?: LabelReading) => number | undefined {
  const byName = new Map<string, number>();
  displayNames?.forEach((name, number) => Number.isNaN(Number(name)) && byName.set(name, number));
  names.forEach((name, number) => byName.set(name, number));
  const numberOfName = (label: string): number | undefined => {
    const element = byName.has(label) ? undefined : splitElementName(label);
    if (!element) return byName.get(label);
    const family = families?.find(({ name }) => name === element.name);
    const found = family && findElement(family, element.indices);
    return typeof found === 'number' ? found : byName.get(`${element.name}[${element.indices.join(',')}]`);
  };
  return (label, reading) => {
    const named = numberOfName(normalised(label)) ?? numberOfName(normalised(withPlainSubscript(label)));
    const digits = label.startsWith(prefix) ? label.slice(prefix.length) : label;
    if (reading === 'name-only' && digits === label) return named;
    const numbered = /^[1-9]\d*$/.test(digits) && Number(digits) <= total ? Number(digits) : undefined;
    return reading === 'number-first' ? (numbered ?? named) : (named ?? numbered);
  };
}

/** The engine's variable for one of the user's numbers, or 0 if it is not held. */
export function variableOf({ numbers, count }: Variables, number: number): number {
  if (numbers) return Math.max(numbers.indexOf(number, 1), 0);
  return number <= count ? number : 0;
}

/** The same variables, with those of the given numbers held too. */
export function holding(variables: Variables, wanted: readonly number[]): Variables {
  const missing = [...new Set(wanted)].filter((number) => variableOf(variables, number) === 0);
  if (!variables.numbers || missing.length === 0) return variables;
  const numbers = Int32Array.from([...variables.numbers, ...missing]);
  return { ...variables, count: numbers.length - 1, numbers };
}

/** Below this, an entry for every declared variable costs too little to be worth avoiding. */
const ALWAYS_HELD = 1 << 16;
/**
 * How many unused variables are held anyway. Listing varies only held variables, and 2⁶⁴ models are more than can be
 * listed.
 */
const SPARE_VARIABLES = 64;

/** Renumbers clauses, if need be, so that memory follows the variables in use. `kept` count as in use. */
export function holdUsedVariables(
  clauses: Clauses,
  total: number,
  kept: readonly number[],
): { clauses: Clauses; count: number; numbers?: Int32Array; literalOf: (literal: Literal) => Literal } {
  if (total <= ALWAYS_HELD + 2 * clauses.literals.length + kept.length) {
    return { clauses, count: total, literalOf: (literal) => literal };
  }
  const used = new Int32Array(1 + clauses.literals.length + kept.length);
  used.set(clauses.literals.map(Math.abs), 1);
  used.set(kept, 1 + clauses.literals.length);
  const distinct = used.sort().filter((number, i) => i === 0 || number !== used[i - 1]);
  const spare: number[] = [];
  for (let number = 1; spare.length < SPARE_VARIABLES; number++) {
    if (distinct[lastAtMost(distinct, number)] !== number) spare.push(number);
  }
  const numbers = new Int32Array(distinct.length + spare.length);
  numbers.set(distinct);
  numbers.set(spare, distinct.length);
  numbers.sort();
  const literalOf = (literal: Literal): Literal =>
    Math.sign(literal) * lastAtMost(numbers, Math.abs(literal));
  const literals = clauses.literals.map(literalOf);
  return { clauses: { literals, offsets: clauses.offsets }, count: numbers.length - 1, numbers, literalOf };
}
