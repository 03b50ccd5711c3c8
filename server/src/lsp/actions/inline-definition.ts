/**
 * Replaces each use of a definition by its formula, and removes the definition.
 *
 *     «d» := b or c    becomes    a and (b or c)
 *     a and d
 */
import type { FormulaFile } from '../../language/formula-file.js';
import { occurrencesOf } from '../../language/meaning/symbols.js';
import { nameAt } from '../../language/navigate.js';
import { hasErrors } from '../../language/read.js';
import { removal, replaceOperand } from '../../language/statement-edits.js';
import { statementOf } from '../../language/syntax/statements.js';
import { isBinaryOperator, kindOf, Token, tokenSpan } from '../../language/syntax/tokens.js';
import { nodeKind, nodeSpan } from '../../language/syntax/tree.js';
import type { Fix } from '../../text/diagnostic.js';

const LONGEST_RESULT = 1_000_000;

export function inlineDefinition(file: FormulaFile, offset: number): Fix | undefined {
  const { tokens, symbols, statements, tree } = file;
  const symbol = nameAt(file, offset)?.symbol;
  if (symbol === undefined || symbols.definitions[symbol] < 0 || hasErrors(file)) return undefined;
  const { first, end } = statements[symbols.definitions[symbol]];
  const root = tree.roots[symbols.definitions[symbol]];
  const span = nodeSpan(file, root);
  const formula = tokens.text.slice(span.start, span.end);
  const uses = occurrencesOf(symbols, symbol).filter((token) => token !== first);
  if (uses.length === 0 || uses.length * formula.length > LONGEST_RESULT) return undefined;

  const edits = uses.map((use) => {
    const needsParentheses = isBinaryOperator(nodeKind(file, root)) && !standsAlone(file, use);
    return replaceOperand(tokens.text, tokenSpan(tokens, use), needsParentheses ? `(${formula})` : formula);
  });
  return {
    title: `Inline '${symbols.names[symbol]}'`,
    edits: [removal(tokens.text, tokenSpan(tokens, first, end - 1)), ...edits],
  };
}

/** Whether no operator is beside the token. */
function standsAlone(file: FormulaFile, token: number): boolean {
  const { first, end } = file.statements[statementOf(file, token)];
  const [before, after] = [kindOf(file.tokens, token - 1), kindOf(file.tokens, token + 1)];
  return (
    (token === first || (!isBinaryOperator(before) && before !== Token.Not)) &&
    (token + 1 === end || !isBinaryOperator(after))
  );
}
