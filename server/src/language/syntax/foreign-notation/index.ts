/** Spellings from other notations. Each gets an error that names the right one, and never another meaning. */
import type { Finding } from '../../../text/diagnostic.js';
import type { Mistake } from '../check.js';
import type { StatementTokens } from '../statements.js';
import { tokenText, type Tokens } from '../tokens.js';
import { foreignComparison } from './comparisons.js';
import { elseIf, foreignConstructs } from './constructs.js';
import { foreignFunction } from './functions.js';
import { foreignNames } from './names.js';
import { foreignOperators } from './operators.js';
import { productsOfLetters } from './products.js';
import { nearSheetNotation } from './sheets.js';

const foreignNotations = [
  elseIf,
  foreignFunction,
  foreignComparison,
  ...foreignNames,
  ...foreignConstructs,
  ...nearSheetNotation,
  productsOfLetters,
  ...foreignOperators,
];

export function explainForeignNotation(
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
  for (const explain of foreignNotations) {
    const found = explain(site);
    if (found) return found;
  }
  return undefined;
}
