/** Builds the nodes of terms, and of formulas about them. Each term knows the values that it can have. */
import {
  isSubset,
  isSymbolic,
  leastOf,
  mostOf,
  ofValues,
  type Domain,
  type Scalar,
} from '../../cnf/domain.js';
import { Op, type Lookup, type TermOp } from '../../formula/formula.js';
import { EITHER_BIT, rangeOfOperation } from '../../formula/terms/ranges.js';
import { quotedText, StatementError } from '../meaning/errors.js';
import { exact } from '../meaning/sort-errors.js';
import { sourceText, type Located } from '../syntax/nodes.js';
import type { Argument } from './compiler.js';
import { conditionAdvice, HOLDS, outcomeOf, type NodeOrTruth, type Target } from './target.js';
import { isFormulaTerm, Term, type DeclaredFamily, type Value } from './values.js';

/** A number or a symbol, known or not. */
export type Operand = Scalar | Term;
export type Numeric = number | Term;

export function isOperand(value: Value): value is Operand {
  return (
    typeof value === 'number' || typeof value === 'string' || (value instanceof Term && !isFormulaTerm(value))
  );
}

export function isNumeric(value: Argument): value is Numeric {
  return (
    typeof value === 'number' ||
    (value instanceof Term && value.range !== undefined && !isSymbolic(value.range))
  );
}

export function rangeOf(operand: Operand): Domain {
  return operand instanceof Term ? (operand.range ?? EITHER_BIT) : ofValues([operand]);
}

function textAt({ tokens }: Target, place: Located): () => string {
  return () => sourceText({ tokens }, place).slice(0, 200).replace(/\s+/g, ' ');
}

export function variableTerm(target: Target, family: DeclaredFamily, offset: number, place: Located): Term {
  const { domain, base, reading } = family;
  refuseInCondition(target, place);
  if (domain) target.builder.terms = target.tables;
  const node = target.add(
    domain ? Op.DomainVariable : Op.Variable,
    ~(base + offset),
    domain ? reading : 0,
    place,
  );
  return new Term(node, domain, textAt(target, place), domain);
}

export function refuseInCondition({ tokens, condition }: Target, place: Located): void {
  if (!condition) return;
  const wanted = condition === 'where' ? 'a condition' : 'a value';
  const fact = `${quotedText({ tokens }, place)} is a variable, but ${wanted} belongs here`;
  throw new StatementError('wrong-sort', place, fact, conditionAdvice[condition]);
}

/** A formula as an item of a list. */
export function formulaAsValue(target: Target, outcome: NodeOrTruth, place: Located): boolean | Term {
  return outcome < 0 ? outcome === HOLDS : new Term(outcome, undefined, textAt(target, place));
}

export function nodeOfOperand(target: Target, operand: Operand | boolean, place: Located): number {
  if (operand instanceof Term) return operand.node;
  if (typeof operand === 'boolean') return target.nodeOf(outcomeOf(operand), place);
  target.builder.terms = target.tables;
  return target.add(Op.Scalar, target.tables.constants.push(operand) - 1, 0, place);
}

/** A node whose operands are a list. `detail` is its place in one of the tables. */
export function listNode(
  target: Target,
  op: Op,
  operands: readonly (Operand | boolean)[],
  place: Located,
  detail = 0,
): number {
  const nodes = operands.map((operand) => nodeOfOperand(target, operand, place));
  target.builder.terms = target.tables;
  return target.add(op, detail, target.builder.addList(nodes), place);
}

export function operation(
  target: Target,
  op: Exclude<TermOp, Op.Scalar | Op.DomainVariable>,
  operands: readonly Operand[],
  place: Located,
  lookup?: Lookup,
): Term {
  const ranges = operands.map(rangeOf);
  if (op === Op.Add) checkPartialSums(ranges, place);
  const result = rangeOfOperation(op, ranges, lookup?.keys);
  if (!isSymbolic(result)) checkExact(leastOf(result), mostOf(result), place);
  const node = listNode(target, op, operands, place, lookup && target.tables.lookups.push(lookup) - 1);
  const choices = op === Op.If || lookup ? operands.slice(lookup?.keys.length ?? 1) : [];
  return new Term(node, result, textAt(target, place), commonOrder(choices, result));
}

/** The one order that the variables among some choices have, if it has a place for all their values. */
function commonOrder(choices: readonly Operand[], values: Domain): Domain | undefined {
  if (!isSymbolic(values)) return undefined;
  const [first, ...others] = new Set(
    choices.flatMap((choice) => (choice instanceof Term ? [choice.order] : [])),
  );
  return first && others.every((other) => isSameOrder(first, other)) && isSubset(values, first)
    ? first
    : undefined;
}

export function isSameOrder(a: Domain, b: Domain | undefined): boolean {
  return a.size === b?.size && a.symbols.every((symbol, i) => symbol === b.symbols[i]);
}

function checkPartialSums(ranges: readonly Domain[], place: Located): void {
  let least = 0;
  let most = 0;
  for (const each of ranges) checkExact((least += leastOf(each)), (most += mostOf(each)), place);
}

function checkExact(least: number, most: number, place: Located): void {
  if (Number.isSafeInteger(least) && Number.isSafeInteger(most)) return;
  const advice =
    'Numbers are exact up to 9,007,199,254,740,991 in size. Narrow the domains, or choose a larger unit.';
  throw new StatementError('invalid-value', place, 'This can be too large', advice);
}

/** 1 or 0. */
export function indicator(target: Target, truth: boolean | Term, place: Located): Numeric {
  return typeof truth === 'boolean' ? Number(truth) : operation(target, Op.Indicator, [truth], place);
}

/** Adds up the numbers that are known, and puts their sum last. */
export function total(target: Target, parts: readonly Numeric[], place: Located): Numeric {
  const terms = parts.filter((part) => part instanceof Term);
  const known = parts.reduce<number>(
    (sum, part) => (part instanceof Term ? sum : exact(sum + part, place)),
    0,
  );
  const operands = known === 0 && terms.length > 0 ? terms : [...terms, known];
  return operands.length === 1 ? operands[0] : operation(target, Op.Add, operands, place);
}

export function negative(target: Target, number: Numeric, place: Located): Numeric {
  return number instanceof Term ? operation(target, Op.Negate, [number], place) : 0 - number;
}

export function multiplied(target: Target, a: Numeric, b: Numeric, place: Located): Numeric {
  if (typeof a === 'number' && typeof b === 'number') return exact(a * b, place);
  return a === 1 ? b : b === 1 ? a : operation(target, Op.Multiply, [a, b], place);
}
