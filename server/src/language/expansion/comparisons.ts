/** Comparisons of values, which are conditions, and `==` and `!=` between formulas, which are connectives. */
import {
  sourceText,
  operatorAfter,
  withoutParentheses,
  type Expression,
  type NodeOf,
} from '../syntax/nodes.js';
import { kindOf, meanings, Token, tokenText } from '../syntax/tokens.js';
import { compileArgument } from './calls.js';
import { FormulaArgument, quotedText, type Compiled, type Compiler } from './compiler.js';
import { ExpansionError } from './errors.js';
import { numberOf, setOf } from './operands.js';
import { rewriting, sortOf } from './sorts.js';
import { outcomeOf, type Outcome } from './target.js';
import { MembershipTest } from './unmatched.js';
import { areEqual, areOfOneSort, sortName, valueText, type Value } from './values.js';

type Comparison = NodeOf<'Comparison'>;

const orders: Partial<Record<Token, (a: number, b: number) => boolean>> = {
  [Token.Less]: (a, b) => a < b,
  [Token.LessOrEqual]: (a, b) => a <= b,
  [Token.Greater]: (a, b) => a > b,
  [Token.GreaterOrEqual]: (a, b) => a >= b,
};

export function compileComparison(compiler: Compiler, comparison: Comparison): Compiled<Outcome> {
  const { program } = compiler;
  const { operands } = comparison;
  const kinds = operands.slice(0, -1).map((operand) => kindOf(program.tokens, operatorAfter(operand)));
  const sorts = operands.map((operand) => sortOf(program, operand));
  const mayBeFormulas =
    !sorts.includes('value') && kinds.every((kind) => kind === Token.Equal || kind === Token.Unequal);
  const advice = adviceOnFormulas(compiler, comparison);
  if (advice) throw advice;
  if (!mayBeFormulas) {
    if (operands.length > 2) throw chainError(compiler, comparison);
    return compareValues(compiler, comparison);
  }
  const asFormulas = compareFormulas(compiler, comparison, kinds);
  const hasParameter = operands.some((operand) =>
    program.symbols.localAt.has(withoutParentheses(operand).first),
  );
  if (operands.length > 2 || sorts.includes('formula') || !hasParameter) return asFormulas;

  // Only the arguments tell which is meant.
  const asValues = compareValues(compiler, comparison);
  const sides = operands.map((operand) => compileArgument(compiler, operand));
  return (frame) => {
    const formulas = sides.map((side) => side(frame)).filter((side) => side instanceof FormulaArgument);
    return (
      formulas.length < 2 || formulas.every(({ isRatherValue }) => isRatherValue) ? asValues : asFormulas
    )(frame);
  };
}

function compareFormulas(
  compiler: Compiler,
  { first, operands }: Comparison,
  kinds: readonly Token[],
): Compiled<Outcome> {
  const [head, ...rest] = operands.map((operand) => compiler.formula(operand));
  return (frame) =>
    rest.reduce(
      (left, right, i) =>
        compiler.target.binary(meanings[kinds[i]], left, right(frame), { first, last: operands[i + 1].last }),
      head(frame),
    );
}

function compareValues(compiler: Compiler, comparison: Comparison): Compiled<Outcome> {
  const [left, right] = comparison.operands;
  const kind = kindOf(compiler.program.tokens, operatorAfter(left));
  const order = orders[kind];
  if (order) {
    const [a, b] = [left, right].map((side) => numberOf(compiler, side, 'Only numbers have an order.'));
    return (frame) => outcomeOf(order(a(frame), b(frame)));
  }
  const mismatch = (value: Value, other: string): ExpansionError =>
    new ExpansionError(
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

function chainError({ program }: Compiler, comparison: Comparison): ExpansionError {
  const { operands } = comparison;
  const isFormula = (operand: Expression): boolean => sortOf(program, operand) === 'formula';
  if (isFormula(operands[0]) || isFormula(operands[operands.length - 1]))
    return new ExpansionError(
      'wrong-sort',
      comparison,
      'This compares a formula with a value',
      "Put the comparison of values in parentheses, or write '<->'.",
    );
  const pairs = operands
    .slice(1)
    .map(({ last }, i) => sourceText(program, { first: operands[i].first, last }));
  const isOperand = [comparison.first - 1, comparison.last + 1].some(
    (token) => kindOf(program.tokens, token) === Token.Not,
  );
  const joined = isOperand ? `(${pairs.join(' and ')})` : pairs.join(' and ');
  return new ExpansionError(
    'syntax-error',
    comparison,
    'Comparisons do not chain',
    `Join them: '${joined}'.`,
    [rewriting(program, comparison, joined)],
  );
}

const countingWords: Partial<Record<Token, readonly [word: string, shift: string]>> = {
  [Token.LessOrEqual]: ['atmost', ''],
  [Token.Less]: ['atmost', ' - 1'],
  [Token.GreaterOrEqual]: ['atleast', ''],
  [Token.Greater]: ['atleast', ' + 1'],
  [Token.Assign]: ['exactly', ''],
  [Token.Equal]: ['exactly', ''],
  [Token.Unequal]: ['not exactly', ''],
};

/** The mistakes that formulas get in flat statements too, and `not i < n`. */
function adviceOnFormulas({ program }: Compiler, comparison: Comparison): ExpansionError | undefined {
  const { tokens } = program;
  const [left, right, further] = comparison.operands as readonly (Expression | undefined)[];
  if (!left || !right || further) return undefined;
  const operator = { first: operatorAfter(left), last: operatorAfter(left) };
  const kind = kindOf(tokens, operator.first);
  // A name that is unknown is more likely a value with a typo.
  const isFormula = (operand: Expression): boolean =>
    sortOf(program, operand) === 'formula' &&
    (operand.$type !== 'NameUse' || kindOf(tokens, operand.first) === Token.Element);

  if (left.$type === 'Negation' && sortOf(program, left.operand) === 'value') {
    const grouped = `${tokenText(tokens, left.first)} (${sourceText(program, { first: left.first + 1, last: right.last })})`;
    const fact = `'not' binds tightly, so it applies to the value ${quotedText(program, left.operand)} alone`;
    return new ExpansionError('wrong-sort', left, fact, `Write '${grouped}'.`, [
      rewriting(program, comparison, grouped),
    ]);
  }
  const counting = countingWords[kind];
  const isWeighted = (term: Expression): boolean =>
    term.$type === 'Arithmetic' &&
    kindOf(tokens, term.operands[term.operands.length - 1].first - 1) === Token.Times &&
    isFormula(term.operands[term.operands.length - 1]);
  if (
    counting &&
    left.$type === 'Arithmetic' &&
    left.operands.some((term) => isFormula(term) || isWeighted(term))
  ) {
    const isSum = left.operands.every(
      (term, i) =>
        (sortOf(program, term) === 'formula' || isWeighted(term)) &&
        (i === 0 || kindOf(tokens, term.first - 1) === Token.Plus),
    );
    const terms = left.operands.map((term) => sourceText(program, term));
    const written = `${counting[0]}(${sourceText(program, right)}${counting[1]}, ${terms.join(', ')})`;
    const fixes =
      isSum && sortOf(program, right) !== 'formula' ? [rewriting(program, comparison, written)] : [];
    return new ExpansionError(
      'wrong-spelling',
      left,
      'Variables cannot be added up',
      'Count them with atmost, atleast or exactly.',
      fixes,
    );
  }
  const isBetweenFormulas =
    [left, right].every((side) => sortOf(program, side) !== 'value') && [left, right].some(isFormula);
  if (kind !== Token.Assign || !isBetweenFormulas) return undefined;
  const spellings = right.$type === 'Numeral' || right.$type === 'Constant' ? ['==', '<->'] : ['<->', '=='];
  return new ExpansionError(
    'wrong-spelling',
    operator,
    "'=' is not an operator between formulas",
    `For "if and only if" write '<->'. For "equal" write '=='.`,
    spellings.map((spelling) => rewriting(program, operator, spelling, `Replace '=' with '${spelling}'`)),
  );
}
