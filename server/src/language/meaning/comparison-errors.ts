/** Comparisons whose sides cannot be compared. */
import type { Program } from '../program.js';
import { operatorAfter, sourceText, type Expression, type NodeOf } from '../syntax/nodes.js';
import { kindOf, Token, tokenText } from '../syntax/tokens.js';
import { quotedText, rewriting, StatementError } from './errors.js';
import { misusesFormula } from './item-errors.js';
import { sortOf, weightedItem } from './sorts.js';
import { hasRole, Role } from './symbols.js';

type Comparison = NodeOf<'Comparison'>;

export function chainError(program: Program, comparison: Comparison): StatementError {
  const { operands } = comparison;
  const isFormula = (operand: Expression): boolean => sortOf(program, operand) === 'formula';
  if (isFormula(operands[0]) || isFormula(operands[operands.length - 1]))
    return new StatementError(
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
  return new StatementError(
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

/** Specific errors for formulas that are compared like values: `a + b <= 1`, `a = b` and `not i < n`. */
export function adviceOnFormulas(program: Program, comparison: Comparison): StatementError | undefined {
  const { tokens, symbols } = program;
  const [left, right, further] = comparison.operands as readonly (Expression | undefined)[];
  if (!left || !right || further) return undefined;
  const operator = { first: operatorAfter(left), last: operatorAfter(left) };
  const [kind] = comparison.operators;
  // A name that is unknown is more likely a value with a typo, and a call a function that there is not.
  const isFormula = (operand: Expression): boolean =>
    sortOf(program, operand) === 'formula' &&
    (operand.$type !== 'Call' || hasRole(symbols, symbols.ofToken[operand.first], Role.Definition)) &&
    (operand.$type !== 'NameUse' || kindOf(tokens, operand.first) === Token.Element);

  if (left.$type === 'Negation' && sortOf(program, left.operand) === 'value') {
    const grouped = `${tokenText(tokens, left.first)} (${sourceText(program, { first: left.first + 1, last: right.last })})`;
    const fact = `'not' binds tightly, so it applies to the value ${quotedText(program, left.operand)} alone`;
    return new StatementError('wrong-sort', left, fact, `Write '${grouped}'.`, [
      rewriting(program, comparison, grouped),
    ]);
  }
  const counting = countingWords[kind];
  const isWeighted = (term: Expression): boolean => {
    const weighted = term.$type === 'Arithmetic' && weightedItem(term);
    return Boolean(weighted && isFormula(weighted.formula));
  };
  if (
    counting &&
    left.$type === 'Arithmetic' &&
    left.operands.some((term) => isFormula(term) || isWeighted(term)) &&
    misusesFormula(program, left)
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
    return new StatementError(
      'wrong-spelling',
      left,
      'Variables cannot be added up',
      "Count them with 'sum(…)', atmost, atleast or exactly.",
      fixes,
    );
  }
  const isBetweenFormulas =
    [left, right].every((side) => sortOf(program, side) !== 'value') && [left, right].some(isFormula);
  if (kind !== Token.Assign || !isBetweenFormulas) return undefined;
  const spellings = right.$type === 'Numeral' || right.$type === 'Constant' ? ['==', '<->'] : ['<->', '=='];
  return new StatementError(
    'wrong-spelling',
    operator,
    "'=' is not an operator between formulas",
    `For "if and only if" write '<->'. For "equal" write '=='.`,
    spellings.map((spelling) => rewriting(program, operator, spelling, `Replace '=' with '${spelling}'`)),
  );
}
