/** Comparisons of values, which are conditions. */
import { StatementError } from '../meaning/errors.js';
import { comparedSort } from '../meaning/sorts.js';
import type { NodeOf } from '../syntax/nodes.js';
import { meanings, Token } from '../syntax/tokens.js';
import { compileArgument } from './calls.js';
import { FormulaArgument, type Compiled, type Compiler } from './compiler.js';
import { compileNumber, setOf } from './operands.js';
import { outcomeOf, type NodeOrTruth } from './target.js';
import { MembershipTest } from './unmatched.js';
import { areEqual, areOfOneSort, sortName, valueText, type Value } from './values.js';

type Comparison = NodeOf<'Comparison'>;

const orders: Partial<Record<Token, (a: number, b: number) => boolean>> = {
  [Token.Less]: (a, b) => a < b,
  [Token.LessOrEqual]: (a, b) => a <= b,
  [Token.Greater]: (a, b) => a > b,
  [Token.GreaterOrEqual]: (a, b) => a >= b,
};

/** Nothing if it is a connective between formulas. */
export function compileComparison(
  compiler: Compiler,
  comparison: Comparison,
): Compiled<NodeOrTruth> | undefined {
  const { operands, operators } = comparison;
  const sort = comparedSort(compiler.program, comparison);
  if (sort !== 'either') return sort === 'value' ? compareValues(compiler, comparison) : undefined;

  // Only the arguments tell which is meant.
  const asValues = compareValues(compiler, comparison);
  const [left, right] = operands.map((operand) => compiler.formula(operand));
  const asFormulas: Compiled<NodeOrTruth> = (frame) =>
    compiler.target.binary(meanings[operators[0]], left(frame), right(frame), comparison);
  const sides = operands.map((operand) => compileArgument(compiler, operand));
  return (frame) => {
    const formulas = sides.map((side) => side(frame)).filter((side) => side instanceof FormulaArgument);
    return (
      formulas.length < 2 || formulas.every(({ isRatherValue }) => isRatherValue) ? asValues : asFormulas
    )(frame);
  };
}

function compareValues(compiler: Compiler, comparison: Comparison): Compiled<NodeOrTruth> {
  const [left, right] = comparison.operands;
  const [kind] = comparison.operators;
  const order = orders[kind];
  if (order) {
    const [a, b] = [left, right].map((side) => compileNumber(compiler, side, 'Only numbers have an order.'));
    return (frame) => outcomeOf(order(a(frame), b(frame)));
  }
  const mismatch = (value: Value, other: string): StatementError =>
    new StatementError(
      'wrong-sort',
      comparison,
      `${valueText(value, 4)} is ${sortName(value)}, but ${other}`,
      'Only values of one sort can be compared.',
    );
  const leftValue = compiler.value(left);
  if (kind === Token.In || kind === Token.NotIn) {
    const rightSet = setOf(compiler, right);
    const test = new MembershipTest(comparison);
    compiler.membershipTests.push(test);
    return (frame) => {
      const value = leftValue(frame);
      const set = rightSet(frame);
      compiler.work.goThrough(value);
      test.note(value, set);
      const isElement = set.positionOf(value) >= 0;
      if (!isElement && set.samples.length > 0 && !set.samples.some((sample) => areOfOneSort(sample, value)))
        throw mismatch(value, `an element of the set is ${sortName(set.samples[0])}`);
      return outcomeOf(isElement === (kind === Token.In));
    };
  }
  const rightValue = compiler.value(right);
  return (frame) => {
    const a = leftValue(frame);
    const b = rightValue(frame);
    if (!areOfOneSort(a, b)) throw mismatch(a, `${valueText(b, 4)} is ${sortName(b)}`);
    compiler.work.goThrough(a);
    return outcomeOf(areEqual(a, b) !== (kind === Token.Unequal));
  };
}
