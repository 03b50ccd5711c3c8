/**
 * `x[1]` is one token and one name, as generated files have it. It is an index into `x` only if that is a list, a map
 * or a family of numbers, none of which an older file can have. Only the tree tells which names those are, so a text
 * that has any is scanned once more.
 */
import { isRead } from '../syntax/keywords.js';
import {
  declaredItems,
  isMap,
  nodesOfType,
  statementAround,
  withoutParentheses,
  type Syntax,
} from '../syntax/nodes.js';
import { readsData } from '../syntax/paths.js';
import { plainNameAt, Token } from '../syntax/tokens.js';
import { Kind } from '../syntax/tree.js';
import { findLocals } from './scopes.js';
import { findSymbols, namesFamily } from './symbols.js';

/** The offsets of the tokens to take apart. */
export function findIndexedNames(syntax: Syntax): Set<number> {
  const { tokens, tree } = syntax;
  const found = new Set<number>();
  const has = (kind: Kind): boolean => tree.kinds.includes(kind);
  const hasTables = has(Kind.ListLiteral) || has(Kind.Entry) || readsData(syntax);
  if (!(hasTables || has(Kind.DomainClause) || has(Kind.Call)) || !tokens.kinds.includes(Token.Element))
    return found;

  const nameAt = (token: number): string => plainNameAt(tokens, token).replace(/\s*\[.*/s, '');
  const indexable = new Set([...tablesIn(syntax, nameAt), ...codedFamiliesIn(syntax).map(nameAt)]);
  const locals = new Set(
    nodesOfType(syntax, 'Identifier').map(
      ({ first }) => `${statementAround(syntax, first)?.index} ${nameAt(first)}`,
    ),
  );
  let mayBindTables: boolean | undefined = hasTables || undefined;
  const { kinds } = tokens;
  for (
    let token = kinds.indexOf(Token.Element);
    token >= 0;
    token = kinds.indexOf(Token.Element, token + 1)
  ) {
    const name = nameAt(token);
    const isLocal = locals.size > 0 && locals.has(`${statementAround(syntax, token)?.index} ${name}`);
    if (indexable.has(name) || (isLocal && (mayBindTables ??= passesFamily(syntax))))
      found.add(tokens.starts[token]);
  }
  return found;
}

function codedFamiliesIn(syntax: Syntax): number[] {
  return nodesOfType(syntax, 'Declaration')
    .flatMap(declaredItems)
    .flatMap(({ item, domain }) => (domain && item.$type === 'Indexed' ? item.first : []));
}

/** The `let`s and definitions whose value has a form that may give a list or a map, and gave nothing before those. */
function tablesIn(syntax: Syntax, nameAt: (token: number) => string): Set<string> {
  const tables = new Set<string>();
  const aliases = new Map<string, string[]>();
  for (const statement of nodesOfType(syntax, 'Let', 'Definition')) {
    const isLet = statement.$type === 'Let';
    const value = withoutParentheses(isLet ? statement.value : statement.formula);
    const name = nameAt(statement.name.first);
    const isWritten =
      value.$type === 'ListLiteral' ||
      isRead(syntax.tokens, value.first) ||
      (value.$type === 'SetLiteral' && isMap(value));
    if (isWritten || (isLet && ['Conditional', 'Call', 'Indexed'].includes(value.$type))) tables.add(name);
    else if (value.$type === 'NameUse')
      aliases.set(nameAt(value.first), [...(aliases.get(nameAt(value.first)) ?? []), name]);
  }
  for (const name of tables) for (const alias of aliases.get(name) ?? []) tables.add(alias);
  return tables;
}

function passesFamily(syntax: Syntax): boolean {
  const symbols = findSymbols(syntax, findLocals(syntax), { listsSymbols: () => true });
  return nodesOfType(syntax, 'Call').some(({ items }) =>
    items.some(({ $type, first }) => $type === 'NameUse' && namesFamily(symbols, symbols.ofToken[first])),
  );
}
