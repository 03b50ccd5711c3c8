/** Comparisons. Of values they are conditions, and of terms formulas. */
import { Op } from '../../formula/formula.js';
import { comparisons } from '../../formula/terms/arithmetic.js';
import { StatementError } from '../meaning/errors.js';
import { comparedSort } from '../meaning/sorts.js';
import { namesSymbol } from '../meaning/symbols.js';
import type { Program } from '../program.js';
import { withoutParentheses, type Expression, type NodeOf } from '../syntax/nodes.js';
import { readsData } from '../syntax/paths.js';
import { meanings, Token } from '../syntax/tokens.js';
import { warnIfCellNeverEqual, warnOfOddCells } from './cells.js';
import { FormulaArgument, type Argument, type Compiled, type Compiler } from './compiler.js';
import { isQuantity, orderOfKnown } from './decimals.js';
import { asFormula, asSet, asValue, notANumber } from './operands.js';
import {
  comparisonNode,
  comparisonOps,
  symbolsInOrder,
  termInSet,
  termsEqual,
  warnIfNeverEqual,
} from './relations.js';
import { outcomeOf, type NodeOrTruth } from './target.js';
import { isOperand } from './terms.js';
import { MembershipTest } from './unmatched.js';
import {
  areEqual,
  areOfOneSort,
  asTuple,
  indicesOf,
  isFormulaTerm,
  isKnown,
  sortName,
  valueText,
  type Value,
} from './values.js';

type Comparison = NodeOf<'Comparison'>;

/** Nothing if it is a connective between formulas. */
export function compileComparison(
  compiler: Compiler,
  comparison: Comparison,
): Compiled<NodeOrTruth> | undefined {
  const { operands, operators } = comparison;
  const sort = comparedSort(compiler.program, comparison);
  if (sort === 'formula') return undefined;
  const compare = comparerFor(compiler, comparison);
  if (sort === 'value') {
    const [left, right] = operands.map((operand) => compiler.value(operand));
    return (frame) => compare(left(frame), right(frame));
  }

  // Only the arguments tell which is meant.
  const sides = operands.map((operand) => compiler.either(operand));
  const isFormula = (side: Argument): boolean =>
    side instanceof FormulaArgument || typeof side === 'boolean' || isFormulaTerm(side);
  return (frame) => {
    const [a, b] = sides.map((side) => side(frame));
    const areRatherValues = [a, b].every((side) => side instanceof FormulaArgument && side.isRatherValue);
    if (!isFormula(a) || !isFormula(b) || areRatherValues)
      return compare(asValue(compiler, a), asValue(compiler, b));
    const [left, right] = [a, b].map((side, i) => asFormula(compiler, side, operands[i]));
    return compiler.target.binary(meanings[operators[0]], left, right, comparison);
  };
}

function comparerFor(compiler: Compiler, comparison: Comparison): (a: Value, b: Value) => NodeOrTruth {
  const [left, right] = comparison.operands;
  const [kind] = comparison.operators;
  const op = comparisonOps[kind];
  if (op === undefined) return membershipTester(compiler, comparison);
  if (op !== Op.Equal && op !== Op.Unequal) {
    const holds = comparisons[op];
    return (a, b) => {
      if (typeof a === 'number' && typeof b === 'number') return outcomeOf(holds(a, b));
      if (isQuantity(a) && isQuantity(b))
        return isKnown(a) && isKnown(b)
          ? outcomeOf(holds(orderOfKnown(a, b), 0))
          : (comparisonNode(compiler.target, op, [a, b], comparison) as number);
      if (isOperand(a) && isOperand(b) && areOfOneSort(a, b) && !(isKnown(a) && isKnown(b)))
        return symbolsInOrder(compiler, op, a, b, comparison);
      const [side, value] = isQuantity(a) ? [right, b] : [left, a];
      throw notANumber(
        compiler,
        side,
        value,
        "Only numbers have an order, and the symbols of one variable's domain.",
      );
    };
  }
  const isAboutCell = [left, right].some((side) => namesOddCell(compiler.program, side));
  return (a, b) => {
    const { target } = compiler;
    if (!areOfOneSort(a, b)) {
      if (isAboutCell && isKnown(a) && isKnown(b)) return outcomeOf(op === Op.Unequal);
      throw mismatch(comparison, a, b);
    }
    compiler.work.goThrough(a);
    if (isKnown(a) && isKnown(b)) return outcomeOf(areEqual(a, b) === (op === Op.Equal));
    warnIfCellNeverEqual(compiler, a, b, comparison);
    warnIfCellNeverEqual(compiler, b, a, comparison);
    warnIfNeverEqual(compiler, a, right);
    warnIfNeverEqual(compiler, b, left);
    const node = comparisonNode(target, op, [a, b], comparison);
    if (node !== undefined) return node;
    const equal = termsEqual(compiler, a, b, comparison);
    return op === Op.Equal ? equal : target.not(equal, comparison);
  };
}

/** Whether it is a symbol such as `empty` or `"n/a"`, which a cell may have in place of a number. */
function namesOddCell(program: Program, side: Expression): boolean {
  const { $type, first } = withoutParentheses(side);
  if ($type !== 'NameUse' || !namesSymbol(program, first) || !readsData(program)) return false;
  return !/^-?\d+(\.\d+)?$/.test(program.symbols.names[program.symbols.ofToken[first]]);
}

function mismatch(
  comparison: Comparison,
  value: Value,
  other: Value,
  otherName = valueText(other, 4),
): StatementError {
  const fact = `${valueText(value, 4)} is ${sortName(value)}, but ${otherName} is ${sortName(other)}`;
  const [own, others] = [value, other].map(indicesOf);
  const differing = own.flatMap((part, i) =>
    i < others.length && !areOfOneSort(part, others[i]) ? [part, others[i]] : [],
  );
  return new StatementError(
    'wrong-sort',
    comparison,
    fact,
    'Only values of one sort can be compared.',
  ).blaming(...differing.map((part) => valueText(part)));
}

function membershipTester(compiler: Compiler, comparison: Comparison): (a: Value, b: Value) => NodeOrTruth {
  const [, right] = comparison.operands;
  const isWanted = comparison.operators[0] === Token.In;
  const test = new MembershipTest(comparison);
  compiler.membershipTests.push(test);
  const listsOddCells =
    right.$type === 'SetLiteral' && right.items.every((item) => namesOddCell(compiler.program, item));
  return (given, collection) => {
    const value = asTuple(given);
    const set = asSet(compiler, collection, right);
    if (set.samples.length > 1) warnOfOddCells(compiler, set, value, comparison);
    compiler.work.goThrough(value);
    const isTerm = !isKnown(value);
    if (!isTerm) test.note(value, set);
    const isElement = !isTerm && set.positionOf(value) >= 0;
    if (
      !isElement &&
      set.samples.length > 0 &&
      (isTerm || !listsOddCells) &&
      !set.samples.some((sample) => areOfOneSort(sample, value))
    )
      throw mismatch(comparison, value, set.samples[0], 'an element of the set');
    if (!isTerm) return outcomeOf(isElement === isWanted);
    warnIfNeverEqual(compiler, value, right);
    const member = termInSet(compiler, value, set, comparison);
    return isWanted ? member : compiler.target.not(member, comparison);
  };
}
