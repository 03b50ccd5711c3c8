/**
 * The sort of each node. A formula is true or false. A value is a number, a symbol or a collection. Whether it is known
 * before solving, or is a term that depends on variables, can depend on arguments, so expansion checks that.
 */
import { onceEach } from '../../text/once-each.js';
import type { Program } from '../program.js';
import {
  nodesOfType,
  withoutParentheses,
  type Expression,
  type Located,
  type NodeOf,
} from '../syntax/nodes.js';
import { readsData } from '../syntax/paths.js';
import { isEquality, kindOf, Token, tokenText } from '../syntax/tokens.js';
import { Kind, kindOfNode, NONE } from '../syntax/tree.js';
import { definitionOf, hasRole, isVariable, namesFamily, Role, type Names } from './symbols.js';

/** `0`, `1`, a parameter, an item of a list and some names are `either`: whichever their place needs. */
const sortNames = ['formula', 'value', 'either'] as const;
export type Sort = (typeof sortNames)[number];

/** By node, as places in `sortNames`. All of a flat statement is formula. */
export function findSorts(names: Names, isFlat: Uint8Array): Uint8Array {
  const { roots, kinds } = names.tree;
  const sorts = new Uint8Array(kinds.length);
  const statements = new Set<number>();
  for (let index = isFlat.indexOf(0); index >= 0; index = isFlat.indexOf(0, index + 1)) statements.add(index);
  const definitions = new DefinitionSorts(names, isFlat);
  // A definition starts as `either`. Once its body tells more, the statements that use it are gone through again.
  for (const index of statements) {
    statements.delete(index);
    const sortOfUse = (symbol: number): Sort => definitions.sortFor(symbol, index);
    for (let node = index > 0 ? roots[index - 1] + 1 : 0; node < roots[index]; node++)
      sorts[node] = sortNames.indexOf(sortOfNode(names, node, sorts, sortOfUse));
    for (const user of definitions.settle(index, sortNames[sorts[roots[index] - 1]])) statements.add(user);
  }
  return sorts;
}

class DefinitionSorts {
  /** By statement. */
  private readonly settled = new Map<number, Sort>();
  private readonly users = new Map<number, Set<number>>();

  constructor(
    private readonly names: Names,
    private readonly isFlat: Uint8Array,
  ) {}

  sortFor(symbol: number, user: number): Sort {
    const index = this.names.symbols.definitions[symbol];
    if (this.isFlat[index] && !this.settled.has(index)) this.settled.set(index, this.sortOfFlat(symbol));
    const sort = this.settled.get(index);
    if (!sort) this.users.set(index, (this.users.get(index) ?? new Set<number>()).add(user));
    return sort ?? 'either';
  }

  /** Returns the statements that took it for `either`. */
  settle(index: number, sort: Sort): Iterable<number> {
    if (sort === 'either' || this.settled.has(index)) return [];
    this.settled.set(index, sort);
    return this.users.get(index) ?? [];
  }

  /** `step := 1` is flat, and can be a number too. */
  private sortOfFlat(symbol: number): Sort {
    const definition = definitionOf(this.names, symbol);
    const body = definition?.$type === 'Definition' ? withoutParentheses(definition.formula) : undefined;
    return body?.$type === 'Numeral' ? 'either' : 'formula';
  }
}

export function sortOf({ sorts }: Pick<Program, 'sorts'>, { id }: Expression): Sort {
  return sortNames[sorts[id]];
}

/** `known` has the sorts of its children. */
function sortOfNode(
  names: Names,
  node: number,
  known: Uint8Array,
  sortOfUse: (symbol: number) => Sort,
): Sort {
  const { tree, tokens, symbols } = names;
  const token = tree.firstTokens[node];
  const symbol = symbols.ofToken[token];
  const isDefined = hasRole(symbols, symbol, Role.Definition);
  switch (kindOfNode(tree, node)) {
    case Kind.NameUse:
    case Kind.Numeral:
      return isDefined && sortOfWord(names, token) === 'formula'
        ? sortOfUse(symbol)
        : sortOfWord(names, token);
    case Kind.Call:
      return isDefined ? sortOfUse(symbol) : 'formula';
    case Kind.Indexed:
      if (hasRole(symbols, symbol, Role.Family))
        return hasRole(symbols, symbol, Role.CodedFamily) ? 'value' : 'formula';
      return hasRole(symbols, symbol, Role.Value, Role.Definition, Role.Local) ? 'either' : 'formula';
    case Kind.FunctionCall:
      return /^(alldifferent|circuit)$/i.test(tokenText(tokens, token)) ? 'formula' : 'value';
    case Kind.Conditional: {
      const consequent = tree.nextSiblings[tree.firstChildren[node]];
      const alternative = tree.nextSiblings[consequent];
      if (alternative === NONE) return 'formula';
      const branches = [consequent, alternative].map((branch) => sortNames[known[branch]]);
      return branches.find((sort) => sort !== 'either') ?? 'either';
    }
    case Kind.Group:
      return tree.firstChildren[node] === node - 1 ? sortNames[known[node - 1]] : 'value';
    case Kind.Arithmetic:
    case Kind.Negative:
    case Kind.Range:
    case Kind.Union:
    case Kind.SetLiteral:
    case Kind.ListLiteral:
    case Kind.Entry:
    case Kind.Text:
    case Kind.Comprehension:
      return 'value';
    case Kind.Connective:
    case Kind.Comparison:
    case Kind.Negation:
    case Kind.Quantifier:
    case Kind.Counting:
    case Kind.Constant:
    case Kind.Clause:
    case Kind.ClauseSet:
    case Kind.Sequent:
      return 'formula';
    // These are no expressions, and nothing asks for their sort.
    case Kind.Import:
    case Kind.Let:
    case Kind.Declaration:
    case Kind.Projection:
    case Kind.Claim:
    case Kind.Objective:
    case Kind.Definition:
    case Kind.Constraint:
    case Kind.Binders:
    case Kind.Binder:
    case Kind.Identifier:
    case Kind.TuplePattern:
    case Kind.DomainClause:
    case Kind.Malformed:
      return 'either';
  }
}

/** Of a name or a number in a statement that is not flat. */
export function sortOfWord({ tokens, symbols }: Pick<Names, 'tokens' | 'symbols'>, token: number): Sort {
  const symbol = symbols.ofToken[token];
  if (symbol < 0) return kindOf(tokens, token) === Token.Bit ? 'either' : 'value';
  const local = symbols.localAt.get(token);
  if (local) return local.isParameter ? 'either' : 'value';
  if (hasRole(symbols, symbol, Role.Listed)) return isVariable(symbols, symbol) ? 'either' : 'value';
  if (hasRole(symbols, symbol, Role.Value, Role.Coded) || namesFamily(symbols, symbol)) return 'value';
  return kindOf(tokens, token) === Token.QuotedName ? 'either' : 'formula';
}

/**
 * The sort of a comparison's operands. `==` and `!=` are also connectives, so between parameters the sort is `either`
 * until the arguments are known.
 */
export function comparedSort(program: Program, { operands, operators }: NodeOf<'Comparison'>): Sort {
  const sorts = operands.map((operand) => sortOf(program, operand));
  if (sorts.includes('value') || !operators.every(isEquality)) return 'value';
  const isSettled = operands.every((operand) => isPlainWord(program, operand));
  return operands.length > 2 || sorts.includes('formula') || isSettled ? 'formula' : 'either';
}

/** Whether it is a number or a name that no binding or argument can change. */
export function isPlainWord({ tokens, symbols, isFlat }: Program, expression: Expression): boolean {
  const { $type, first } = withoutParentheses(expression);
  const symbol = symbols.ofToken[first];
  const isExpanded =
    hasRole(symbols, symbol, Role.Definition) &&
    !isFlat[symbols.definitions[symbol]] &&
    kindOf(tokens, first) === Token.Name;
  return $type === 'Numeral' || ($type === 'NameUse' && !symbols.localAt.has(first) && !isExpanded);
}

/** An item `w * F` of a counting list or an objective, as the factors of its weight and its formula. */
export function weightedItem(
  item: Expression,
): { product: NodeOf<'Arithmetic'>; factors: readonly Expression[]; formula: Expression } | undefined {
  const product = withoutParentheses(item);
  if (product.$type !== 'Arithmetic' || product.operators.at(-1) !== Token.Times) return undefined;
  const { operands } = product;
  return { product, factors: operands.slice(0, -1), formula: operands[operands.length - 1] };
}

/** Whether an expression has the same value under all bindings. */
export function isClosed({ symbols }: Program, { first, last }: Located): boolean {
  for (let token = first; token <= last; token++) {
    const introduced = symbols.localAt.get(token)?.token ?? token;
    if (introduced < first || introduced > last) return false;
  }
  return true;
}

/** Whether a variable or a family is named in it. */
export function namesVariable({ symbols }: Program, { first, last }: Located): boolean {
  return symbols.ofToken
    .subarray(first, last + 1)
    .some(
      (symbol) =>
        symbol >= 0 && (isVariable(symbols, symbol) || hasRole(symbols, symbol, Role.Family, Role.Coded)),
    );
}

/** Whether `true` or `false` may be among the values that a binder runs over. */
export const mayBindTruths = onceEach(
  (program: Program): boolean =>
    readsData(program) ||
    nodesOfType(program, 'ListLiteral', 'Entry', 'Group', 'SetLiteral').some(
      ({ $type, children }) =>
        $type === 'ListLiteral' ||
        $type === 'Entry' ||
        (($type === 'SetLiteral' || children.length > 1) &&
          children.some((child) => child.$type === 'Constant')),
    ),
);
