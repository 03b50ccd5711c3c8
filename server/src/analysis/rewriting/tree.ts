/**
 * A formula as a student writes it. Unlike a `BooleanExpression` it folds nothing, since removing a constant or a double
 * negation is a step to be shown. Its size and depth are checked as it is built, so recursion on it is safe.
 */
import { applied, chainAt, type BooleanExpression } from '../../formula/expression.js';
import {
  isCounting,
  Op,
  operandsOf,
  opOf,
  tallyOf,
  type Formula,
  type Tally,
} from '../../formula/formula.js';
import { FALSE, TRUE } from '../../formula/gates.js';
import { SatlensError } from '../../text/errors.js';
import { grouped } from '../../text/wording.js';

/** AND and OR take two operands or more. */
export interface Tree {
  readonly op: Op;
  readonly operands: readonly Tree[];
  /** The variable, or 0 or 1 for a constant. */
  readonly value?: number;
  readonly tally?: Tally;
  /** How many variables, constants and connectives are written. */
  readonly symbols: number;
  readonly depth: number;
  /** Two trees have the same key if they differ at most in the order within their chains of AND and OR. */
  readonly key: string;
}

/** The position of each operand on the way from the whole formula to a part. */
export type Path = readonly number[];

export type Junction = Op.And | Op.Or;

export const MOST_SYMBOLS = 2000;
export const DEEPEST = 200;
export const TOO_LONG_ADVICE = 'Rewrite a part of it, or simplify it to get a normal form without the steps.';

export class TreeTooLarge extends SatlensError {
  constructor() {
    super(
      `This is too long to rewrite step by step: written out, it has more than ${grouped(MOST_SYMBOLS)} symbols or ${DEEPEST} levels. ${TOO_LONG_ADVICE}`,
    );
  }
}

export function isJunction(op: Op): op is Junction {
  return op === Op.And || op === Op.Or;
}

export function dualOf(op: Junction): Junction {
  return op === Op.And ? Op.Or : Op.And;
}

function leaf(op: Op, value: number): Tree {
  return { op, operands: [], value, symbols: 1, depth: 0, key: `${op}:${value}` };
}

export function variable(number: number): Tree {
  return leaf(Op.Variable, number);
}

export function constant(value: boolean): Tree {
  return leaf(Op.Constant, Number(value));
}

/** Keeps the operands as they are given, so a chain may have a chain of its own kind in it. */
export function compound(op: Op, operands: readonly Tree[], tally?: Tally): Tree {
  const connectives = isJunction(op) ? operands.length - 1 : 1;
  const symbols = operands.reduce((sum, operand) => sum + operand.symbols, connectives);
  const depth = 1 + operands.reduce((deepest, operand) => Math.max(deepest, operand.depth), 0);
  if (symbols > MOST_SYMBOLS || depth > DEEPEST) throw new TreeTooLarge();
  const keys = operands.map(({ key }) => key);
  if (isJunction(op)) keys.sort();
  return {
    op,
    operands,
    tally,
    symbols,
    depth,
    key: `${op}${tally ? JSON.stringify(tally) : ''}(${keys.join()})`,
  };
}

export function not(operand: Tree): Tree {
  return compound(Op.Not, [operand]);
}

/** The operands of a chain of `op`. Any other formula is a chain of one. */
export function chainOf(op: Junction, tree: Tree): readonly Tree[] {
  return tree.op === op ? tree.operands : [tree];
}

/** One flat chain. AND of nothing is true, and OR of nothing is false. */
export function joined(op: Junction, parts: readonly Tree[]): Tree {
  const operands = parts.flatMap((part) => chainOf(op, part));
  return operands.length > 1 ? compound(op, operands) : (operands.at(0) ?? constant(op === Op.And));
}

export function and(...parts: Tree[]): Tree {
  return joined(Op.And, parts);
}

export function or(...parts: Tree[]): Tree {
  return joined(Op.Or, parts);
}

/** The same formula with no chain directly in a chain of its own kind. */
export function flattened(tree: Tree): Tree {
  const { op, operands, tally } = tree;
  const flat = operands.map(flattened);
  if (flat.every((operand, i) => operand === operands[i] && !(isJunction(op) && operand.op === op)))
    return tree;
  return isJunction(op) ? joined(op, flat) : compound(op, flat, tally);
}

/** It does not flatten, so that `path` leads to `part` afterwards. */
export function withPart(tree: Tree, path: Path, part: Tree): Tree {
  if (path.length === 0) return part;
  const [first, ...rest] = path;
  return compound(tree.op, tree.operands.with(first, withPart(tree.operands[first], rest, part)), tree.tally);
}

/** All constraints as one conjunction, with the definitions written out. The formula has no terms. */
export function treeOf(formula: Formula): Tree {
  let visits = 0;
  const convert = (node: number, depth: number): Tree => {
    const op = opOf(formula, node);
    // Definitions that share their parts can stand for an exponentially long formula.
    if (depth > DEEPEST || (op !== Op.Use && ++visits > MOST_SYMBOLS)) throw new TreeTooLarge();
    if (op === Op.Variable || op === Op.Constant) return leaf(op, formula.left[node]);
    const nodes = isJunction(op) ? chainAt(formula, node) : operandsOf(formula, node);
    const operands = Array.from(nodes, (operand) => convert(operand, depth + 1));
    if (op === Op.Use) return operands[0];
    if (isJunction(op)) return joined(op, operands);
    return compound(op, operands, isCounting(op) ? tallyOf(formula, node) : undefined);
  };
  return joined(
    Op.And,
    Array.from(formula.roots, (root) => convert(root, 0)),
  );
}

export function expressionOfTree({ op, operands, value = 0, tally }: Tree): BooleanExpression {
  if (op === Op.Variable) return value;
  if (op === Op.Constant) return value ? TRUE : FALSE;
  return applied(op, operands.map(expressionOfTree), tally);
}
