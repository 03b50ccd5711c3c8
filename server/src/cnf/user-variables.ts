/**
 * The layer between the user's variables and the engine's. A Boolean variable is one of the engine's, and a number or
 * a choice is several (see coding.ts). Analyses see only the engine's, and all that a user sees goes through here.
 */
import type { Span } from '../text/source.js';
import type { Model } from './clauses.js';
import {
  ownerOf,
  valueIn,
  widthOf,
  type CodedRun,
  type CodedVariable,
  type Coding,
  type Codings,
} from './coding.js';
import { leastOf, valuesOf, type Scalar } from './domain.js';
import { elementName, findElement, splitElementName, type Family } from './families.js';

/** Numbers or choices that were declared together. A single one is a family without axes. */
export interface CodedFamily extends Family, CodedRun {
  /** Its declaration, from its name to the end of its domain. */
  readonly span: Span;
}

export interface UserVariable {
  /** The engine's variable, or the first of them. */
  readonly first: number;
  /** It is absent for a Boolean. */
  readonly coding?: Coding;
}

export type UserValue = boolean | Scalar;

export function isCoded(variable: UserVariable): variable is CodedVariable {
  return variable.coding !== undefined;
}

export function userValueIn(model: Model, variable: UserVariable): UserValue {
  return isCoded(variable) ? valueIn(model, variable) : model[variable.first] === 1;
}

/** The user's variables that some of the engine's belong to, each once. An atom belongs to none. */
export function userVariablesAmong(codings: Codings, variables: Iterable<number>): UserVariable[] {
  const atoms = new Set(codings.atoms?.map(({ variable }) => variable));
  const found = new Map<number, UserVariable>();
  for (const variable of variables) {
    const owner = ownerOf(codings, variable) ?? { first: variable };
    if (!atoms.has(variable)) found.set(owner.first, owner);
  }
  return [...found.values()];
}

/** In order, for a problem that has `count` variables of the engine. */
export function userVariablesOf(codings: Codings, count: number): UserVariable[] {
  const atoms = new Set(codings.atoms?.map(({ variable }) => variable));
  const all: UserVariable[] = [];
  for (let first = 1; first <= count;) {
    const variable: UserVariable = ownerOf(codings, first) ?? { first };
    if (!atoms.has(first)) all.push(variable);
    first += variable.coding ? widthOf(variable.coding) : 1;
  }
  return all;
}

/** How many of the user's variables there are in `count` of the engine's. */
export function userCountOf({ coded = [], atoms = [] }: Codings, count: number): number {
  return coded.reduce((rest, run) => rest - run.count * (widthOf(run.coding) - 1), count - atoms.length);
}

/** The engine's variables that hold it. */
export function heldIn({ first, coding }: UserVariable): number[] {
  return Array.from({ length: coding ? widthOf(coding) : 1 }, (_, offset) => first + offset);
}

/** `seats` or `cell[1,2]`, for any of the Boolean variables that hold it. */
export function codedName(family: CodedFamily, variable: number): string {
  return elementName(family, family.first + Math.floor((variable - family.first) / widthOf(family.coding)));
}

/** What one of the Boolean variables stands for: `plan = pro`, `seats >= 10` or `bit 3 of seats - 1`. */
export function codingName(family: CodedFamily, variable: number): string {
  const { domain, encoding } = family.coding;
  const name = codedName(family, variable);
  const offset = (variable - family.first) % widthOf(family.coding);
  if (encoding === 'direct') return `${name} = ${valuesOf(domain)[offset]}`;
  if (encoding === 'order') return `${name} >= ${valuesOf(domain)[offset + 1]}`;
  const least = leastOf(domain);
  return `bit ${offset} of ${name}${least === 0 ? '' : ` ${least > 0 ? '-' : '+'} ${Math.abs(least)}`}`;
}

export function elementOf({ first, coding }: CodedFamily, element: number): CodedVariable {
  return { first: first + element * widthOf(coding), coding };
}

/** The number or choice that has this name. */
export function codedVariableNamed(
  families: readonly CodedFamily[],
  label: string,
): CodedVariable | undefined {
  const single = families.find(({ name, axes }) => name === label && axes.length === 0);
  if (single) return elementOf(single, 0);
  const element = splitElementName(label);
  const family = element && families.find(({ name, axes }) => name === element.name && axes.length > 0);
  const found = family && findElement(family, element.indices);
  return family && typeof found === 'number' ? elementOf(family, found - family.first) : undefined;
}
