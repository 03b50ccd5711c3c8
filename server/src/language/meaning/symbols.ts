/** The one table of names, for flat statements and all others. */
import { splitElementName } from '../../cnf/families.js';
import { ListMap } from '../../cnf/literal-sets.js';
import { spelled, unquoted } from '../../formula/spelling.js';
import { IntList } from '../../text/int-list.js';
import { onceEach } from '../../text/once-each.js';
import {
  declaredItems,
  isOutside,
  nodesOfType,
  statementAround,
  statementAt,
  withoutParentheses,
  type Expression,
  type NodeOf,
  type Syntax,
} from '../syntax/nodes.js';
import { readsData } from '../syntax/paths.js';
import { isName, kindOf, plainNameAt, Token, tokenText, type Tokens } from '../syntax/tokens.js';
import type { Local, Locals } from './scopes.js';

/** What a name stands for. It can have several roles. With none, it is a variable that nothing declares. */
export enum Role {
  Declared = 1,
  Family = 2,
  Definition = 4,
  /** Named by `let`. */
  Value = 8,
  /** Listed in a set. */
  Listed = 16,
  Local = 32,
  /** A number or a choice. */
  Coded = 64,
  /** Beside `Family`, if its elements are numbers or choices. */
  CodedFamily = 128,
}

/**
 * The names of a file, numbered in order of first appearance. Statements with mistakes count too. Each binder and
 * parameter is a symbol of its own, whatever others are called.
 */
export interface Symbols extends Locals {
  readonly names: readonly string[];
  /** The symbol of each token, or -1. */
  readonly ofToken: Int32Array;
  /** How often each symbol is written. */
  readonly counts: Int32Array;
  readonly firstTokens: Int32Array;
  /** The first statement that defines each symbol, with `:=` or `let`, or else -1. */
  readonly definitions: Int32Array;
  readonly roles: Uint8Array;
  /** The token that gives a symbol its role, if it has one. */
  readonly origins: ReadonlyMap<number, number>;
  /** The `let` statements whose value is set from outside. */
  readonly overridden: ReadonlySet<number>;
}

export interface Names extends Syntax {
  readonly symbols: Symbols;
}

export function hasRole({ roles }: Symbols, symbol: number, ...wanted: Role[]): boolean {
  return wanted.some((role) => (roles[symbol] & role) !== 0);
}

/** Whether the name alone stands for a variable. */
export function isVariable(symbols: Symbols, symbol: number): boolean {
  return symbols.roles[symbol] === 0 || hasRole(symbols, symbol, Role.Declared);
}

/** Whether the name alone stands for all the elements of a family. */
export function namesFamily(symbols: Symbols, symbol: number): boolean {
  return (
    hasRole(symbols, symbol, Role.Family) && !hasRole(symbols, symbol, Role.Declared, Role.Coded, Role.Listed)
  );
}

/** Whether a token stands for a number or a choice. In quotes that it does not need, its name is a symbol. */
export function namesCoded({ tokens, symbols }: Names, token: number): boolean {
  const symbol = symbols.ofToken[token];
  const name = symbols.names[symbol];
  return (
    hasRole(symbols, symbol, Role.Coded) &&
    (kindOf(tokens, token) !== Token.QuotedName || spelled(name) !== name)
  );
}

/** Whether a token is a symbol, where a value belongs. */
export function namesSymbol(names: Names, token: number): boolean {
  const { tokens, symbols } = names;
  const isSymbol =
    kindOf(tokens, token) === Token.QuotedName || hasRole(symbols, symbols.ofToken[token], Role.Listed);
  return isSymbol && !namesCoded(names, token);
}

/** The symbol for a cell with nothing in it. A text that reads data may use it without listing it. */
export const EMPTY = 'empty';

interface Reading {
  readonly listsSymbols: (statement: number) => boolean;
}

export function findSymbols(syntax: Syntax, { locals, localAt }: Locals, { listsSymbols }: Reading): Symbols {
  const table = numberNames(syntax.tokens, localAt);
  const { ofToken, names } = table;
  const definitions = new Int32Array(names.length).fill(-1);
  const roles = new Uint8Array(names.length);
  const origins = new Map<number, number>();
  const overridden = new Set<number>();
  const give = (role: Role, token: number): void => {
    if (!origins.has(ofToken[token])) origins.set(ofToken[token], token);
    roles[ofToken[token]] |= role;
  };

  const { tokens } = syntax;
  for (const { token } of locals) give(Role.Local, token);
  for (const statement of nodesOfType(syntax, 'Let', 'Definition', 'Declaration')) {
    if (statement.$type === 'Declaration') {
      for (const { item, domain } of declaredItems(statement)) {
        if (item.$type !== 'Indexed') give(domain ? Role.Coded : Role.Declared, item.first);
        else give(domain ? Role.Family | Role.CodedFamily : Role.Family, item.first);
      }
      continue;
    }
    const { first } = statement.name;
    const symbol = ofToken[first];
    if (isOutside(syntax, tokens.starts[first])) overridden.add(definitions[symbol]);
    else if (definitions[symbol] < 0) give(statement.$type === 'Let' ? Role.Value : Role.Definition, first);
    else continue;
    definitions[symbol] = statement.index;
  }
  const list = (item: Expression): void => {
    const inner = withoutParentheses(item);
    if (inner.$type === 'Group' || inner.$type === 'Entry') (inner.children as Expression[]).forEach(list);
    if (inner.$type !== 'NameUse' || kindOf(tokens, inner.first) === Token.Element) return;
    const isBound =
      (roles[ofToken[inner.first]] & (Role.Local | Role.Value | Role.Definition | Role.Coded)) !== 0;
    if (!isBound) give(Role.Listed, inner.first);
  };
  for (const set of nodesOfType(syntax, 'SetLiteral', 'ListLiteral').sort((a, b) => a.first - b.first))
    if (listsSymbols(statementAround(syntax, set.first)?.index ?? -1)) set.items.forEach(list);
  const empty = readsData(syntax)
    ? names.findIndex((name, symbol) => name === EMPTY && roles[symbol] === 0)
    : -1;
  if (empty >= 0) give(Role.Listed, table.firstTokens[empty]);
  return { ...table, definitions, roles, origins, overridden, locals, localAt };
}

function numberNames(
  tokens: Tokens,
  localAt: ReadonlyMap<number, Local>,
): Pick<Symbols, 'names' | 'ofToken' | 'counts' | 'firstTokens'> {
  const isPlain = !/[\x80-\uffff]/.test(tokens.text) && !tokens.text.includes('_{');
  // Looking names up by their characters spares a string for each token, and is twice as fast as a `Map`.
  const byName = new ListMap();
  const characters = new IntList();
  const keyOf = (text: string, start: number, end: number): IntList => {
    const { items } = characters.resize(end - start);
    for (let i = start; i < end; i++) items[i - start] = text.charCodeAt(i);
    return characters;
  };
  const names: string[] = [];
  const firstTokens = new IntList();
  const ofToken = new Int32Array(tokens.kinds.length).fill(-1);
  const introducedAt = new Int32Array(localAt.size > 0 ? ofToken.length : 0);
  localAt.forEach((local, token) => (introducedAt[token] = ~local.token));
  for (let token = 0; token < ofToken.length; token++) {
    if (!isName(kindOf(tokens, token))) continue;
    const isAsWritten = isPlain && kindOf(tokens, token) === Token.Name;
    const normal = isAsWritten ? undefined : writtenName(tokens, token);
    const key = normal
      ? keyOf(normal, 0, normal.length)
      : keyOf(tokens.text, tokens.starts[token], tokens.ends[token]);
    if (token < introducedAt.length && introducedAt[token] < 0) key.push(introducedAt[token]);
    const symbol = byName.getOrSet(key, names.length);
    if (symbol === names.length) {
      names.push(normal ?? tokenText(tokens, token));
      firstTokens.push(token);
    }
    ofToken[token] = symbol;
  }
  const counts = new Int32Array(names.length);
  for (let token = 0; token < ofToken.length; token++) if (ofToken[token] >= 0) counts[ofToken[token]]++;
  return { names, ofToken, counts, firstTokens: firstTokens.view() };
}

function writtenName(tokens: Tokens, token: number): string {
  const kind = kindOf(tokens, token);
  const text = plainNameAt(tokens, token);
  if (kind === Token.QuotedName) return unquoted(text);
  if (kind !== Token.Element) return text;
  return /\s|[-[,]0/.test(text)
    ? text.replace(/\s/g, '').replace(/(?<=[[,])-?\d+/g, (digits) => String(BigInt(digits)))
    : text;
}

const globalsOf = onceEach((symbols: Symbols) => {
  const byName = new Map<string, number>();
  symbols.names.forEach((name, symbol) => hasRole(symbols, symbol, Role.Local) || byName.set(name, symbol));
  return byName;
});

/** The symbol of a name outside all binders and parameters. */
export function globalNamed(symbols: Symbols, name: string): number | undefined {
  return globalsOf(symbols).get(name);
}

/** The declared family that a symbol such as `queen[1,2]` is an element of. */
export function familyOfSymbol(symbols: Symbols, symbol: number): number | undefined {
  const element = symbols.origins.size > 0 ? splitElementName(symbols.names[symbol]) : undefined;
  const family = element && globalNamed(symbols, element.name);
  return family !== undefined && hasRole(symbols, family, Role.Family) ? family : undefined;
}

/** The tokens at which a symbol is written. */
export function occurrencesOf({ ofToken, firstTokens, counts }: Symbols, symbol: number): number[] {
  const found = [firstTokens[symbol]];
  while (found.length < counts[symbol]) found.push(ofToken.indexOf(symbol, found[found.length - 1] + 1));
  return found;
}

/** `wanted`, or else the first of `wanted_2`, `wanted_3`, … that is not in use. */
export function unusedName({ names }: Pick<Symbols, 'names'>, wanted: string): string {
  const taken = new Set(names.filter((name) => name.startsWith(wanted)));
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}_${suffix}`;
  return name;
}

/** The statement that defines a symbol, with `let` or `:=`. */
export function definitionOf(names: Names, symbol: number): NodeOf<'Let' | 'Definition'> | undefined {
  const index = names.symbols.definitions[symbol];
  return index >= 0 ? (statementAt(names, index) as NodeOf<'Let' | 'Definition'>) : undefined;
}
