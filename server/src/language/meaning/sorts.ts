/** The sort of each node. A value is known before solving, and a formula depends on variables. */
import type { Program } from '../program.js';
import { withoutParentheses, type Expression, type Located, type NodeOf } from '../syntax/nodes.js';
import { isEquality, kindOf, Token } from '../syntax/tokens.js';
import { Kind, kindOfNode } from '../syntax/tree.js';
import { hasRole, isVariable, Role, type Names } from './symbols.js';

/** `0`, `1`, a parameter and some names are `either`: whichever their place needs. */
const sortNames = ['formula', 'value', 'either'] as const;
export type Sort = (typeof sortNames)[number];

/** By node, as places in `sortNames`. All of a flat statement is formula. */
export function findSorts(names: Names, isFlat: Uint8Array): Uint8Array {
  const { roots, kinds } = names.tree;
  const sorts = new Uint8Array(kinds.length);
  for (let index = isFlat.indexOf(0); index >= 0; index = isFlat.indexOf(0, index + 1))
    for (let node = index > 0 ? roots[index - 1] + 1 : 0; node < roots[index]; node++)
      sorts[node] = sortNames.indexOf(sortOfNode(names, node, sorts));
  return sorts;
}

export function sortOf({ sorts }: Pick<Program, 'sorts'>, { id }: Expression): Sort {
  return sortNames[sorts[id]];
}

/** `known` has the sorts of its children. */
function sortOfNode(names: Names, node: number, known: Uint8Array): Sort {
  const { tree } = names;
  switch (kindOfNode(tree, node)) {
    case Kind.NameUse:
    case Kind.Numeral:
      return sortOfWord(names, tree.firstTokens[node]);
    case Kind.Group:
      return tree.firstChildren[node] === node - 1 ? sortNames[known[node - 1]] : 'value';
    case Kind.Arithmetic:
    case Kind.Negative:
    case Kind.Range:
    case Kind.Union:
    case Kind.SetLiteral:
    case Kind.FunctionCall:
    case Kind.Comprehension:
      return 'value';
    case Kind.Connective:
    case Kind.Comparison:
    case Kind.Negation:
    case Kind.Quantifier:
    case Kind.Counting:
    case Kind.Call:
    case Kind.Constant:
    case Kind.Indexed:
      return 'formula';
    // These are no expressions, and nothing asks for their sort.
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
    case Kind.Malformed:
      return 'either';
  }
}

/** Of a name or a number in a statement that is not flat. */
export function sortOfWord({ tokens, symbols }: Names, token: number): Sort {
  const symbol = symbols.ofToken[token];
  if (symbol < 0) return kindOf(tokens, token) === Token.Bit ? 'either' : 'value';
  const local = symbols.localAt.get(token);
  if (local) return local.isParameter ? 'either' : 'value';
  if (hasRole(symbols, symbol, Role.Listed)) return isVariable(symbols, symbol) ? 'either' : 'value';
  if (hasRole(symbols, symbol, Role.Value)) return 'value';
  return kindOf(tokens, token) === Token.QuotedName ? 'either' : 'formula';
}

/**
 * The sort of a comparison's operands. `==` and `!=` are also connectives, so between parameters the sort is `either`
 * until the arguments are known.
 */
export function comparedSort(program: Program, { operands, operators }: NodeOf<'Comparison'>): Sort {
  const sorts = operands.map((operand) => sortOf(program, operand));
  if (sorts.includes('value') || !operators.every(isEquality)) return 'value';
  const hasParameter = operands.some((operand) =>
    program.symbols.localAt.has(withoutParentheses(operand).first),
  );
  return operands.length > 2 || sorts.includes('formula') || !hasParameter ? 'formula' : 'either';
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
    .some((symbol) => symbol >= 0 && (isVariable(symbols, symbol) || hasRole(symbols, symbol, Role.Family)));
}
