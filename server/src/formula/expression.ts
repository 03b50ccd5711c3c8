/** A formula as a tree, for rewriting. Its size and depth are checked as it is built, so recursion on it is safe. */
import type { Literal } from '../cnf/clauses.js';
import { SatlensError } from '../text/errors.js';
import { grouped } from '../text/wording.js';
import { FormulaBuilder } from './formula-builder.js';
import {
  isCounting,
  Op,
  operandsOf,
  opOf,
  tallyOf,
  underNegations,
  type Formula,
  type Tally,
} from './formula.js';
import { FALSE, isConstant, TRUE } from './gates.js';

/** A number is a literal or a constant. */
export type BooleanExpression = Literal | Compound;

/** AND, OR and XOR take any number of operands. No operand is a constant, unless it is counted. */
export interface Compound {
  readonly op: Op;
  readonly operands: readonly BooleanExpression[];
  readonly tally?: Tally;
  readonly literals: number;
  readonly depth: number;
}

export const MOST_LITERALS = 100_000;
const DEEPEST = 1000;

export class FormTooLarge extends SatlensError {
  constructor(excess = `have more than ${grouped(MOST_LITERALS)} literals`) {
    super(
      `This form would ${excess}. The Tseitin transformation stays small, by adding helper variables: use 'satlens cnf', or "Show CNF" in the editor.`,
    );
  }
}

export function literalsIn(expression: BooleanExpression): number {
  return typeof expression === 'number' ? Number(!isConstant(expression)) : expression.literals;
}

function checkDepth(depth: number): void {
  if (depth > DEEPEST) throw new FormTooLarge(`be nested more than ${grouped(DEEPEST)} deep`);
}

function compound(op: Op, operands: readonly BooleanExpression[], tally?: Tally): Compound {
  let literals = 0;
  let depth = 1;
  for (const operand of operands) {
    literals += literalsIn(operand);
    if (typeof operand !== 'number') depth = Math.max(depth, operand.depth + 1);
  }
  checkDepth(depth);
  if (literals > MOST_LITERALS) throw new FormTooLarge();
  return { op, operands, tally, literals, depth };
}

export function not(expression: BooleanExpression): BooleanExpression {
  if (typeof expression === 'number') return -expression;
  return expression.op === Op.Not ? expression.operands[0] : compound(Op.Not, [expression]);
}

/** Applies an operator, and folds the constants. */
export function applied(op: Op, given: readonly BooleanExpression[], tally?: Tally): BooleanExpression {
  const [first, second] = given;
  if (op === Op.Not) return not(first);
  if (isCounting(op)) return compound(op, given, tally);
  if (op === Op.Implies || op === Op.Iff) {
    if (!given.includes(TRUE) && !given.includes(FALSE)) return compound(op, given);
    return applied(op === Op.Iff ? Op.Xor : Op.Or, [not(first), second]);
  }
  const neutral = op === Op.And ? TRUE : FALSE;
  const opposites = given.filter((operand) => operand === -neutral).length;
  if (opposites > 0 && op !== Op.Xor) return -neutral;
  const operands = given
    .filter((operand) => operand !== TRUE && operand !== FALSE)
    .flatMap((operand) => (typeof operand !== 'number' && operand.op === op ? operand.operands : operand));
  const whole = operands.length > 1 ? compound(op, operands) : (operands.at(0) ?? neutral);
  return opposites % 2 === 1 ? not(whole) : whole;
}

/** The operands of a chain of one operator, such as `a or b or c`. */
export function chainAt(formula: Formula, top: number): number[] {
  const operands: number[] = [];
  for (const pending = [top]; pending.length > 0;) {
    const node = pending.pop() ?? top;
    if (opOf(formula, node) === opOf(formula, top)) pending.push(formula.right[node], formula.left[node]);
    else operands.push(node);
  }
  return operands;
}

/** All constraints as one expression, with the definitions written out. */
export function expressionOf(formula: Formula): BooleanExpression {
  const definitions = new Map<number, BooleanExpression>();
  const convert = (top: number, depth: number): BooleanExpression => {
    checkDepth(depth);
    const { node, isNegated } = underNegations(formula, top);
    const op = opOf(formula, node);
    const left = formula.left[node];
    if (isNegated) return not(convert(node, depth));
    if (op === Op.Variable) return left;
    if (op === Op.Constant) return left ? TRUE : FALSE;
    if (op === Op.Use) {
      const body = definitions.get(left) ?? convert(left, depth + 1);
      definitions.set(left, body);
      return body;
    }
    const nodes =
      op === Op.And || op === Op.Or || op === Op.Xor ? chainAt(formula, node) : operandsOf(formula, node);
    const operands = Array.from(nodes, (operand) => convert(operand, depth + 1));
    return applied(op, operands, isCounting(op) ? tallyOf(formula, node) : undefined);
  };
  return applied(
    Op.And,
    Array.from(formula.roots, (root) => convert(root, 0)),
  );
}

/** A formula with one constraint, and no place in any text. */
export function formulaOfExpression(whole: BooleanExpression): Formula {
  const builder = new FormulaBuilder();
  const node = (op: Op, left: number, right = 0): number => builder.add(op, left, right, 0, 0);
  const add = (expression: BooleanExpression): number => {
    if (typeof expression === 'number') {
      if (isConstant(expression)) return node(Op.Constant, Number(expression === TRUE));
      return expression < 0 ? node(Op.Not, add(-expression)) : node(Op.Variable, expression);
    }
    const { op, operands, tally } = expression;
    if (op === Op.Not) return node(op, add(operands[0]));
    if (!tally)
      return operands.slice(1).reduce<number>((left, next) => node(op, left, add(next)), add(operands[0]));
    const counting = node(op, tally.weights ? 0 : tally.bound, builder.addList(operands.map(add)));
    if (tally.weights) builder.setWeights(counting, tally);
    return counting;
  };
  builder.addConstraint(add(whole));
  return builder.build();
}
