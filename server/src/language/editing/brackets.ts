/** The lists in brackets around a token. They are found from the tokens, so a half-typed statement has them too. */
import type { FormulaFile } from '../formula-file.js';
import { nodesOfType, statementAround, type Located, type NodeOf } from '../syntax/nodes.js';
import { definitionOf } from '../meaning/symbols.js';
import { continuesLine, isClosing, isOpening, isQuantifier, kindOf, Token } from '../syntax/tokens.js';

/** The brackets of its statement that are open after a token, innermost first. */
export function* bracketsOpenAfter(file: FormulaFile, token: number): Generator<number> {
  const first = statementAround(file, token)?.first ?? Infinity;
  for (let depth = 0; token >= first; token--) {
    const kind = kindOf(file.tokens, token);
    if (isClosing(kind)) depth++;
    else if (isOpening(kind) && depth > 0) depth--;
    else if (isOpening(kind)) yield token;
  }
}

/**
 * The items after an opening bracket. Commas between binders do not separate items. An empty item has `last < first`.
 */
export function itemsAfter(file: FormulaFile, opening: number): Located[] {
  const end = (statementAround(file, opening)?.last ?? opening) + 1;
  const items: Located[] = [];
  let first = opening + 1;
  let token = opening + 1;
  let depth = 0;
  let binding = 0;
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

/** Where a family gets its index sets, or a definition its parameters. */
export function signatureOf(file: FormulaFile, symbol: number): NodeOf<'Indexed' | 'Definition'> | undefined {
  const definition = definitionOf(file, symbol);
  if (definition)
    return definition.$type === 'Definition' && definition.parameters.length > 0 ? definition : undefined;
  return nodesOfType(file, 'Declaration')
    .flatMap(({ items }) => items.filter((item) => item.$type === 'Indexed'))
    .find(({ first }) => file.symbols.ofToken[first] === symbol);
}

export function hasIndices({ tokens }: FormulaFile, token: number): boolean {
  return kindOf(tokens, token + 1) === Token.OpenBracket && continuesLine(tokens, token + 1);
}
