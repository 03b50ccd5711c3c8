/**
 * Replaces each use of a definition by its formula, and removes the definition.
 *
 *     «d» := b or c    becomes    a and (b or c)
 *     a and d
 */
import { isInFlatStatement, nameAt } from '../../language/editing/navigate.js';
import { pieceOf, replaceNode } from '../../language/editing/printer.js';
import { removal } from '../../language/editing/statement-edits.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { sortOfWord } from '../../language/meaning/sorts.js';
import { definitionOf, occurrencesOf } from '../../language/meaning/symbols.js';
import { hasErrors } from '../../language/read.js';
import { atToken, spanOf, withoutParentheses, type Expression } from '../../language/syntax/nodes.js';
import { kindOf, Token } from '../../language/syntax/tokens.js';
import type { Fix } from '../../text/diagnostic.js';
import { ifHarmless } from './checked.js';

const LONGEST_RESULT = 1_000_000;

export function inlineDefinition(file: FormulaFile, offset: number): Fix | undefined {
  const { tokens, symbols } = file;
  const symbol = nameAt(file, offset)?.symbol ?? -1;
  const definition = definitionOf(file, symbol);
  if (definition?.$type !== 'Definition' || definition.parameters.length > 0 || hasErrors(file))
    return undefined;
  const body = definition.formula;
  const formula = pieceOf(file, body);
  const uses = occurrencesOf(symbols, symbol).filter((token) => token !== definition.first);
  if (uses.length === 0 || uses.length * formula.text.length > LONGEST_RESULT) return undefined;
  const names = new Set(
    Array.from(symbols.ofToken.subarray(body.first, body.last + 1), (used) => symbols.names[used]),
  );
  if (uses.some((use) => wouldChange(file, use, body, names))) return undefined;

  const edits = uses.map((use) => replaceNode(file, atToken(use), formula));
  return ifHarmless(file, {
    title: `Inline '${symbols.names[symbol]}'`,
    edits: [removal(tokens.text, spanOf(file, definition)), ...edits],
  });
}

/** Whether a binder or a parameter would capture one of the names, or the use or the formula may be taken for a value. */
function wouldChange(file: FormulaFile, use: number, body: Expression, names: ReadonlySet<string>): boolean {
  const { tokens, symbols } = file;
  if (isInFlatStatement(file, use)) return false;
  const { first, last } = withoutParentheses(body);
  return (
    kindOf(tokens, use) === Token.QuotedName ||
    (first === last && sortOfWord(file, first) === 'either') ||
    symbols.locals.some(
      ({ token, scope }) =>
        scope.first <= use && use <= scope.last && names.has(symbols.names[symbols.ofToken[token]]),
    )
  );
}
