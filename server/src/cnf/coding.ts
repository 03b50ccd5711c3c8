/** How a variable over a domain is held in Boolean variables. Those are consecutive, and the first identifies it. */
import type { Literal, Model } from './clauses.js';
import {
  difference,
  firstOf,
  hasValue,
  intersection,
  leastOf,
  mostOf,
  ofValues,
  positionIn,
  range,
  valuesOf,
  type Domain,
  type Scalar,
} from './domain.js';
import { lastStartingBy } from './families.js';

/**
 * `direct` has a variable for each value, and `order` one for "at least" each value but the first. `binary` has the
 * bits of the distance from the least value. Symbols and single values are always `direct`.
 */
export type ValueEncoding = 'direct' | 'order' | 'binary';

export interface Coding {
  readonly domain: Domain;
  readonly encoding: ValueEncoding;
}

export interface CodedVariable {
  readonly first: number;
  readonly coding: Coding;
}

/** `count` variables with one coding, one after another. */
export interface CodedRun extends CodedVariable {
  readonly count: number;
}

/** The statement that a variable has one of these values. */
export interface Restriction extends CodedVariable {
  readonly values: Domain;
}

/** A further Boolean variable, which is true just if its restriction holds. An assumption may need one. */
export interface Atom extends Restriction {
  readonly variable: number;
}

/** What tells the variables of the engine from those of the user. */
export interface Codings {
  /** Ascending. */
  readonly coded?: readonly CodedRun[];
  /** They are the last variables. */
  readonly atoms?: readonly Atom[];
}

export function bitsFor(largest: number | bigint): number {
  return largest > 0 ? largest.toString(2).length : 0;
}

/** How many Boolean variables it takes. */
export function widthOf({ domain, encoding }: Coding): number {
  if (encoding === 'binary') return bitsFor(mostOf(domain) - leastOf(domain));
  return encoding === 'direct' ? domain.size : domain.size - 1;
}

/** Any assignment gives a value of the domain, even one that is not `isWellCoded`. */
export function valueIn(model: Model, { first, coding }: CodedVariable): Scalar {
  const { domain, encoding } = coding;
  const width = widthOf(coding);
  let offset = 0;
  if (encoding === 'binary') {
    for (let bit = width - 1; bit >= 0; bit--) offset = 2 * offset + model[first + bit];
    const value = leastOf(domain) + offset;
    return hasValue(domain, value) ? value : leastOf(domain);
  }
  const passed = encoding === 'direct' ? 0 : 1;
  while (offset < width && model[first + offset] === passed) offset++;
  return valuesOf(domain)[offset % domain.size];
}

/** Gives each of the Boolean variables, by its offset from the first, the truth that it has for a value. */
function bitsOfValue({ domain, encoding }: Coding, value: Scalar): (offset: number) => number {
  if (encoding === 'binary') return (bit) => Math.floor((Number(value) - leastOf(domain)) / 2 ** bit) % 2;
  const position = positionIn(domain, value);
  return (offset) => Number(encoding === 'direct' ? offset === position : offset < position);
}

export function setValue(model: Model, { first, coding }: CodedVariable, value: Scalar): void {
  const bitAt = bitsOfValue(coding, value);
  for (let offset = widthOf(coding) - 1; offset >= 0; offset--) model[first + offset] = bitAt(offset);
}

/** A literal for each of the Boolean variables that hold the variable, as they are for this value. */
export function patternOf({ first, coding }: CodedVariable, value: Scalar): Literal[] {
  const bitAt = bitsOfValue(coding, value);
  return Array.from({ length: widthOf(coding) }, (_, offset) =>
    bitAt(offset) ? first + offset : -(first + offset),
  );
}

/** The fewest literals that together give the variable this value of its domain. */
export function literalsOfValue({ first, coding }: CodedVariable, value: Scalar): Literal[] {
  if (coding.encoding === 'binary') return patternOf({ first, coding }, value);
  const width = widthOf(coding);
  const position = positionIn(coding.domain, value);
  if (coding.encoding === 'direct') return [first + position];
  return [
    ...(position > 0 ? [first + position - 1] : []),
    ...(position < width ? [-(first + position)] : []),
  ];
}

export function* variablesOfRuns(runs: readonly CodedRun[] = []): Generator<CodedVariable> {
  for (const { first, count, coding } of runs)
    for (let i = 0, width = widthOf(coding); i < count; i++) yield { first: first + i * width, coding };
}

/** Whether each coded variable has the one pattern of its value, and each atom is what it stands for. */
export function isWellCoded({ coded, atoms = [] }: Codings, model: Model): boolean {
  for (const variable of variablesOfRuns(coded)) {
    const bitAt = bitsOfValue(variable.coding, valueIn(model, variable));
    for (let offset = widthOf(variable.coding) - 1; offset >= 0; offset--)
      if (model[variable.first + offset] !== bitAt(offset)) return false;
  }
  return atoms.every((atom) => model[atom.variable] === Number(hasValue(atom.values, valueIn(model, atom))));
}

/** Gives each coded variable the value that `choose` picks, and each atom its truth. */
export function setValues(
  { coded, atoms = [] }: Codings,
  model: Model,
  choose: (variable: CodedVariable) => Scalar,
): Model {
  for (const variable of variablesOfRuns(coded)) setValue(model, variable, choose(variable));
  for (const atom of atoms) model[atom.variable] = Number(hasValue(atom.values, valueIn(model, atom)));
  return model;
}

/** The run that a Boolean variable belongs to. */
export function runAround<Run extends CodedRun>(runs: readonly Run[], variable: number): Run | undefined {
  const run = lastStartingBy(runs, variable);
  return run && variable < run.first + run.count * widthOf(run.coding) ? run : undefined;
}

/** The coded variable that a Boolean variable helps to hold. */
export function ownerOf({ coded }: Codings, variable: number): CodedVariable | undefined {
  const run = coded && runAround(coded, variable);
  return run && { first: variable - ((variable - run.first) % widthOf(run.coding)), coding: run.coding };
}

/** What a literal says about a coded variable. A bit, or a Boolean variable of the user's, says nothing of the kind. */
export function restrictionOf(codings: Codings, literal: Literal): Restriction | undefined {
  const variable = Math.abs(literal);
  const restriction = codings.atoms?.find((atom) => atom.variable === variable) ?? heldBy(codings, variable);
  return restriction && (literal > 0 ? restriction : opposite(restriction));
}

function heldBy(codings: Codings, variable: number): Restriction | undefined {
  const owner = ownerOf(codings, variable);
  if (!owner || owner.coding.encoding === 'binary') return undefined;
  const { domain, encoding } = owner.coding;
  const value = valuesOf(domain)[variable - owner.first + Number(encoding === 'order')];
  const values =
    encoding === 'direct' ? ofValues([value]) : intersection(domain, range(Number(value), mostOf(domain)));
  return { ...owner, values };
}

export function opposite({ first, coding, values }: Restriction): Restriction {
  return { first, coding, values: difference(coding.domain, values) };
}

/** The literal of the variable's own that says the same as a restriction, if there is one. */
export function literalOfRestriction(restriction: Restriction): Literal | undefined {
  const { first, coding } = restriction;
  const { domain, encoding } = coding;
  if (encoding === 'binary') return undefined;
  for (const [sign, { values }] of [[1, restriction] as const, [-1, opposite(restriction)] as const]) {
    const position = values.size > 0 ? positionIn(domain, firstOf(values)) : -1;
    if (encoding === 'direct' && values.size === 1) return sign * (first + position);
    if (encoding === 'order' && position > 0 && position + values.size === domain.size)
      return sign * (first + position - 1);
  }
  return undefined;
}
