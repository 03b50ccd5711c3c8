/** Spellings from other notations. Each gets an error that names the right one, and never another meaning. */
import type { Finding } from '../../../text/diagnostic.js';
import type { Mistake } from '../check.js';
import type { StatementTokens } from '../statements.js';
import { tokenText, type Tokens } from '../tokens.js';
import { comparisonHabit } from './comparisons.js';
import { nameHabits } from './names.js';
import { notationHabits } from './notations.js';
import { operatorHabits } from './operators.js';
import { productsOfLetters } from './products.js';

const habits = [comparisonHabit, ...nameHabits, ...notationHabits, productsOfLetters, ...operatorHabits];

export function explainHabit(
  tokens: Tokens,
  statement: StatementTokens,
  { kind, token }: Mistake,
): Finding | undefined {
  const site = {
    tokens,
    statement,
    token,
    text: tokenText(tokens, token),
    followsOperand: kind === 'expected-operator',
  };
  for (const habit of habits) {
    const found = habit(site);
    if (found) return found;
  }
  return undefined;
}
