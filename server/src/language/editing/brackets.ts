/** The lists in brackets around a token. They are found from the tokens, so a half-typed statement has them too. */
import type { FormulaFile } from '../formula-file.js';
import type { Located } from '../grammars/ast.js';
import { declaredTokens } from '../meaning/symbols.js';
import { statementOf } from '../syntax/statements.js';
import { continuesLine, isClosing, isOpening, isQuantifier, kindOf, Token } from '../syntax/tokens.js';

/** The brackets of its statement that are open after a token, innermost first. */
export function* bracketsOpenAfter(file: FormulaFile, token: number): Generator<number> {
  const index = statementOf(file, token);
  for (let depth = 0; index >= 0 && token >= file.statements[index].first; token--) {
    const kind = kindOf(file.tokens, token);
    if (isClosing(kind)) depth++;
    else if (isOpening(kind) && depth > 0) depth--;
    else if (isOpening(kind)) yield token;
  }
}

/** The items after an opening bracket. The commas between binders part none. An empty item has `last < first`. */
export function itemsAfter(file: FormulaFile, opening: number): Located[] {
  const { end } = file.statements[statementOf(file, opening)];
  const items: Located[] = [];
  let [first, token, depth, binding] = [opening + 1, opening + 1, 0, 0];
  for (; token < end; token++) {
    const kind = kindOf(file.tokens, token);
    depth += Number(isOpening(kind)) - Number(isClosing(kind));
    if (depth < 0) break;
    if (depth > 0) continue;
    binding += Number(kind === Token.For || isQuantifier(kind)) - Number(kind === Token.Colon);
    if (kind !== Token.Comma || binding > 0) continue;
    items.push({ first, last: token - 1 });
    first = token + 1;
  }
  return [...items, { first, last: token - 1 }];
}

/** The `[` of a family's declaration, or the `(` of a definition's parameters. */
export function listOfDeclaration(file: FormulaFile, symbol: number): number | undefined {
  const { tokens, symbols, statements } = file;
  const definition = statements[symbols.definitions[symbol]] as (typeof statements)[number] | undefined;
  if (definition) return definition.body > definition.first + 2 ? definition.first + 1 : undefined;
  for (const statement of statements) {
    const declared = kindOf(tokens, statement.first) === Token.Var ? declaredTokens(tokens, statement) : [];
    const name = declared.find((token) => symbols.ofToken[token] === symbol && hasIndices(file, token));
    if (name !== undefined) return name + 1;
  }
  return undefined;
}

export function hasIndices({ tokens }: FormulaFile, token: number): boolean {
  return kindOf(tokens, token + 1) === Token.OpenBracket && continuesLine(tokens, token + 1);
}
