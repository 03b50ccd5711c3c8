/**
 * Replaces each use of a definition by its formula, and removes the definition.
 *
 *     «d» := b or c    becomes    a and (b or c)
 *     a and d
 */
import type { FormulaFile } from '../../language/formula-file.js';
import { hasRole, occurrencesOf, Role } from '../../language/meaning/symbols.js';
import { nameAt } from '../../language/editing/navigate.js';
import { hasErrors } from '../../language/read.js';
import { removal, replaceOperand } from '../../language/editing/statement-edits.js';
import { statementOf } from '../../language/syntax/statements.js';
import { isBinaryOperator, kindOf, Token, tokenSpan } from '../../language/syntax/tokens.js';
import { nodeKind } from '../../language/syntax/tree.js';
import type { Fix } from '../../text/diagnostic.js';

const LONGEST_RESULT = 1_000_000;

export function inlineDefinition(file: FormulaFile, offset: number): Fix | undefined {
  const { tokens, symbols, statements, tree } = file;
  const symbol = nameAt(file, offset)?.symbol;
  if (symbol === undefined || !hasRole(symbols, symbol, Role.Definition) || hasErrors(file)) return undefined;
  const { first, body, end } = statements[symbols.definitions[symbol]];
  const root = tree.roots[symbols.definitions[symbol]];
  const formula = tokens.text.slice(tokens.starts[body], tokens.ends[end - 1]);
  const uses = occurrencesOf(symbols, symbol).filter((token) => token !== first);
  const hasParameters = body > first + 2;
  if (hasParameters || uses.length === 0 || uses.length * formula.length > LONGEST_RESULT) return undefined;
  const names = new Set(Array.from(symbols.ofToken.subarray(body, end), (used) => symbols.names[used]));
  if (uses.some((use) => wouldChange(file, use, names))) return undefined;

  const edits = uses.map((use) => {
    const around = statements[statementOf(file, use)];
    // A quantifier reaches as far right as it can.
    const needsParentheses =
      root < 0
        ? use > around.body || use + 1 < around.end
        : isBinaryOperator(nodeKind(file, root)) && !standsAlone(file, use);
    return replaceOperand(tokens.text, tokenSpan(tokens, use), needsParentheses ? `(${formula})` : formula);
  });
  return {
    title: `Inline '${symbols.names[symbol]}'`,
    edits: [removal(tokens.text, tokenSpan(tokens, first, end - 1)), ...edits],
  };
}

/** Whether a binder or a parameter would capture one of the names, or the use may be a symbol in quotes. */
function wouldChange(file: FormulaFile, use: number, names: ReadonlySet<string>): boolean {
  const { tokens, symbols } = file;
  if (!file.parsed.has(statementOf(file, use))) return false;
  return (
    kindOf(tokens, use) === Token.QuotedName ||
    symbols.locals.some(
      ({ token, scope }) =>
        scope.first <= use && use <= scope.last && names.has(symbols.names[symbols.ofToken[token]]),
    )
  );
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
