/**
 * The occurrences of a name. They include those inside an element's name, which is one token: `queen[1,2]`,
 * `"paint[wa,red]"`.
 */
import { splitElementName } from '../../cnf/families.js';
import { unquoted } from '../../formula/spelling.js';
import type { Span } from '../../text/source.js';
import { hasIndices } from './brackets.js';
import type { FormulaFile } from '../formula-file.js';
import { familyOfSymbol, hasRole, occurrencesOf, Role } from '../meaning/symbols.js';
import { nameAt } from './navigate.js';
import { kindOf, Token, tokenSpan, tokenText, type Tokens } from '../syntax/tokens.js';

export interface Mention extends Span {
  readonly token: number;
  readonly symbol: number;
  /** Whether the token is an element, which has the symbol as its family or as an index. */
  readonly isInElement: boolean;
}

/** A token without the indices that are part of it. */
export function spanWithoutIndices(tokens: Tokens, token: number): Span {
  const { start, end } = tokenSpan(tokens, token);
  const isElement = kindOf(tokens, token) === Token.Element;
  return { start, end: isElement ? start + tokenText(tokens, token).search(/[\s[]/) : end };
}

function mention({ tokens, symbols }: FormulaFile, token: number, symbol: number): Mention {
  const isInElement = symbols.ofToken[token] !== symbol;
  return { ...(isInElement ? spanWithoutIndices : tokenSpan)(tokens, token), token, symbol, isInElement };
}

/** An element of a declared family stands for the family. */
export function mentionAt(file: FormulaFile, offset: number): Mention | undefined {
  const name = nameAt(file, offset);
  return name && mention(file, name.token, familyOfSymbol(file.symbols, name.symbol) ?? name.symbol);
}

/** The family that a name means, or is an element of. A variable or a symbol can share a family's name. */
export function familyAt(file: FormulaFile, token: number): number | undefined {
  const { symbols } = file;
  const symbol = symbols.ofToken[token];
  if (!hasRole(symbols, symbol, Role.Family)) return familyOfSymbol(symbols, symbol);
  return hasIndices(file, token) || !hasRole(symbols, symbol, Role.Declared, Role.Listed)
    ? symbol
    : undefined;
}

/** The symbol that an index in an element's name is, unless it is a number. */
export function nameOfIndex(index: string): string | undefined {
  return index.startsWith('"') ? unquoted(index) : /^-?\d/.test(index) ? undefined : index;
}

/** All mentions of the same thing, in the order of the text. */
export function mentionsLike(file: FormulaFile, { symbol, token: given }: Mention): Mention[] {
  const { tokens, symbols } = file;
  const isQuoted = (token: number): boolean => kindOf(tokens, token) === Token.QuotedName;
  // With `let n = 8`, `n` is the value but `"n"` is a symbol, so quoted and plain mentions differ.
  const isValue = hasRole(symbols, symbol, Role.Value);
  const own = occurrencesOf(symbols, symbol).filter(
    (token) => !isValue || isQuoted(token) === isQuoted(given),
  );
  const mayBeIndex = isValue ? isQuoted(given) : hasRole(symbols, symbol, Role.Listed);
  const isPartOf = (element: number): boolean => {
    const family = familyOfSymbol(symbols, element);
    if (family === undefined || family === symbol) return family === symbol;
    const indices = mayBeIndex ? splitElementName(symbols.names[element])?.indices : undefined;
    return indices?.map(nameOfIndex).includes(symbols.names[symbol]) ?? false;
  };
  const elements =
    mayBeIndex || hasRole(symbols, symbol, Role.Family) ? [...symbols.names.keys()].filter(isPartOf) : [];
  const isElement = new Set(elements);
  if (isElement.size > 0) symbols.ofToken.forEach((other, token) => isElement.has(other) && own.push(token));
  return own.sort((a, b) => a - b).map((token) => mention(file, token, symbol));
}

/** Whether a name is introduced at this token. */
export function isDeclaration({ tokens, symbols }: FormulaFile, token: number): boolean {
  return symbols.origins.get(symbols.ofToken[token]) === token || kindOf(tokens, token + 1) === Token.Define;
}
