/** Typed views of the tree's nodes, with the types and properties that Langium generates from bool.langium. */
import { unquoted } from '../../formula/spelling.js';
import { lastAtMost } from '../../text/int-list.js';
import { normalised } from '../../text/normal-form.js';
import { onceEach } from '../../text/once-each.js';
import { endOfFile, factsAt, type SourceMap } from '../../text/source-map.js';
import type { Span } from '../../text/source.js';
import type * as generated from '../generated/ast.js';
import { kindOf, Token, tokenSpan, tokenText, type FunctionName, type Tokens } from './tokens.js';
import { Kind, NONE, type SyntaxTree } from './tree.js';

/** It is plain data, so a worker can make it. */
export interface Syntax {
  readonly files: SourceMap;
  readonly tokens: Tokens;
  readonly tree: SyntaxTree;
}

/** The tokens from `first` to `last`, both included. */
export interface Located {
  readonly first: number;
  readonly last: number;
}

interface Common extends Located {
  /** Its index in the tree. Compare nodes by this, since one node can have several views. */
  readonly id: number;
  /** In the order of the text. */
  readonly children: readonly Node[];
}

/**
 * Text that stands where an expression belongs, and is not one. If there is no text at all, `last` is before `first`.
 */
interface Malformed extends Common {
  readonly $type: 'Malformed';
}

/** A node's text is read from its tokens, and an operator or a keyword is its kind of token. */
type Property<Key> = Key extends `$${string}` | 'text' ? never : Key;
type Value<T> = generated.Expression extends T
  ? Expression | Extract<T, undefined>
  : T extends readonly (infer Item)[]
    ? readonly Value<Item>[]
    : T extends string
      ? Token
      : ViewOf<T>;
type ViewOf<T> = T extends { $type: string }
  ? Common & { readonly $type: T['$type'] } & { readonly [Key in keyof T as Property<Key>]: Value<T[Key]> }
  : T;

export type Expression = ViewOf<generated.Expression> | Malformed;
export type Statement = ViewOf<generated.Statement> & { readonly index: number };
export type Pattern = ViewOf<generated.Pattern>;
export type Node =
  Statement | Expression | Pattern | ViewOf<generated.Binders | generated.Binder | generated.DomainClause>;
export type NodeOf<Type extends Node['$type']> = Extract<Node, { $type: Type }>;

/** These two stop compiling when the grammar has a type that `Kind` lacks, or the reverse. */
const kinds: Record<Node['$type'], Kind> = Kind;
const typeNames: Node['$type'][] = Object.values(Kind).filter(
  (name): name is keyof typeof Kind => typeof name === 'string',
);

type Children = readonly Node[];
const all = (children: Children): Children => children;
const first = (children: Children): Node => children[0];
const last = (children: Children): Node => children[children.length - 1];
const isBinder = ({ $type }: Node): boolean => $type === 'Binder';

const isDomainClause = ({ $type }: Node): boolean => $type === 'DomainClause';

type ChildProperty<T = Node> = T extends unknown
  ? Exclude<keyof T, keyof Common | '$type' | 'index' | 'keyword' | 'operators'>
  : never;

/**
 * Which children each property of a node stands for. If the grammar gains a property, this fails to compile until it is
 * added.
 */
const childProperties: Record<ChildProperty, (children: Children, type: Node['$type']) => unknown> = {
  operands: all,
  parts: all,
  name: first,
  path: first,
  operand: first,
  from: first,
  bound: first,
  item: first,
  key: first,
  test: first,
  consequent: (children) => children[1],
  alternative: (children) => children.at(2),
  domains: (children) => children.filter(isDomainClause),
  value: last,
  formula: last,
  to: last,
  body: last,
  set: last,
  conclusion: last,
  premises: (children) => children.slice(0, -1),
  parameters: (children) => children.slice(1, -1),
  patterns: (children) => children.slice(0, -1),
  items(children, type) {
    if (type === 'Declaration') return children.filter((child) => !isDomainClause(child));
    return ['Counting', 'Call', 'Indexed'].includes(type) ? children.slice(1) : children;
  },
  binders: (children, type) =>
    type === 'Binders' ? children.filter(isBinder) : children.find(({ $type }) => $type === 'Binders'),
  condition: (children) => children.find((child) => !isBinder(child)),
};

/** A node's children are made when they are first asked for, so a view costs the same at any depth. */
class View {
  readonly $type: Node['$type'];
  readonly first: number;
  readonly last: number;
  private known?: Children = undefined;

  constructor(
    private readonly syntax: Syntax,
    readonly id: number,
    /** Among the statements, if it is one. */
    readonly index = NONE,
  ) {
    const { tree } = syntax;
    this.$type = typeNames[tree.kinds[id]];
    this.first = tree.firstTokens[id];
    this.last = tree.lastTokens[id];
  }

  get children(): Children {
    if (this.known) return this.known;
    const { firstChildren, nextSiblings } = this.syntax.tree;
    const children: Node[] = [];
    for (let child = firstChildren[this.id]; child !== NONE; child = nextSiblings[child])
      children.push(nodeAt(this.syntax, child));
    return (this.known = children);
  }

  get keyword(): Token {
    return kindOf(this.syntax.tokens, this.first);
  }

  get operators(): Token[] {
    return this.children.slice(0, -1).map((operand) => kindOf(this.syntax.tokens, operatorAfter(operand)));
  }
}

for (const [property, pick] of Object.entries(childProperties))
  Object.defineProperty(View.prototype, property, {
    get(this: View) {
      return pick(this.children, this.$type);
    },
  });

export function nodeAt(syntax: Syntax, id: number): Node {
  return new View(syntax, id) as unknown as Node;
}

export function statementAt(syntax: Syntax, index: number): Statement {
  return new View(syntax, syntax.tree.roots[index], index) as unknown as Statement;
}

export function* statementsOf(syntax: Syntax): Generator<Statement> {
  for (let index = 0; index < syntax.tree.roots.length; index++) yield statementAt(syntax, index);
}

/** In post-order. It looks at no other node, so a large flat file costs next to nothing. */
export function nodesOfType<Type extends Node['$type']>(syntax: Syntax, ...types: Type[]): NodeOf<Type>[] {
  const { tree } = syntax;
  const found: number[] = [];
  for (const type of types)
    for (let id = tree.kinds.indexOf(kinds[type]); id >= 0; id = tree.kinds.indexOf(kinds[type], id + 1))
      found.push(id);
  return found
    .sort((a, b) => a - b)
    .map((id) => {
      const index = lastAtMost(tree.roots, id);
      return new View(syntax, id, tree.roots[index] === id ? index : NONE) as unknown as NodeOf<Type>;
    });
}

const statementStarts = onceEach(({ roots, firstTokens }: SyntaxTree) =>
  roots.map((root) => firstTokens[root]),
);

/** The statement that holds a token. A `;` is in none. */
export function statementAround(syntax: Syntax, token: number): Statement | undefined {
  const index = lastAtMost(statementStarts(syntax.tree), token);
  const statement = index < 0 ? undefined : statementAt(syntax, index);
  return statement && token <= statement.last ? statement : undefined;
}

/** The nodes that hold all of these tokens, from the statement down. */
export function pathTo(syntax: Syntax, place: Located): Node[] {
  const path: Node[] = [];
  let node: Node | undefined = statementAround(syntax, place.first);
  for (; node && contains(node, place); node = node.children.find((child) => contains(child, place)))
    path.push(node);
  return path;
}

export function isWellFormed({ tree }: Syntax, { index }: Statement): boolean {
  return !tree.rejections.has(index);
}

export function contains(outer: Located, inner: Located): boolean {
  return outer.first <= inner.first && inner.last <= outer.last;
}

export function atToken(token: number): Located {
  return { first: token, last: token };
}

export function spanOf({ tokens }: Pick<Syntax, 'tokens'>, { first, last }: Located): Span {
  return tokenSpan(tokens, first, last);
}

export function sourceText({ tokens }: Pick<Syntax, 'tokens'>, { first, last }: Located): string {
  return tokens.text.slice(tokens.starts[first], tokens.ends[last]);
}

/** Visits a node and all below it, in the order of the text. */
export function walk(top: Node, visit: (node: Node) => void): void {
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i]);
  }
}

export function withoutParentheses(expression: Expression): Expression {
  while (expression.$type === 'Group' && expression.items.length === 1) [expression] = expression.items;
  return expression;
}

/** The token of the operator after an operand of a chain. */
export function operatorAfter(operand: Located): number {
  return operand.last + 1;
}

export function isChainOf(operator: Token, node: Node): node is NodeOf<'Connective'> {
  return node.$type === 'Connective' && node.operators[0] === operator;
}

/** What stands before a definition's `:=`. */
export function headOf({ first, formula }: NodeOf<'Definition'>): Located {
  return { first, last: formula.first - 2 };
}

/** Whether a call has exactly one item. An item with `for` does not count, since it stands for any number. */
export function hasOneItem({ items }: NodeOf<'FunctionCall'>): boolean {
  return items.length === 1 && withoutParentheses(items[0]).$type !== 'Comprehension';
}

export function functionOf(
  { tokens }: Pick<Syntax, 'tokens'>,
  { first }: NodeOf<'FunctionCall'>,
): FunctionName {
  return tokenText(tokens, first).toLowerCase() as FunctionName;
}

/** Whether the braces hold entries, and so make a map. */
export function isMap({ items }: NodeOf<'SetLiteral'>): boolean {
  return items.some((item) => (item.$type === 'Comprehension' ? item.item : item).$type === 'Entry');
}

/** Whether it is `j = n - i`, which names one value. */
export function namesOneValue({ tokens }: Syntax, { set }: NodeOf<'Binder'>): boolean {
  return kindOf(tokens, set.first - 1) === Token.Assign;
}

/** An item of a `var`, and the set after the `in` that covers it. */
export interface DeclaredItem {
  readonly item: NodeOf<'NameUse' | 'Indexed'>;
  readonly domain?: Expression;
}

export function declaredItems({ items, domains }: NodeOf<'Declaration'>): DeclaredItem[] {
  let next = 0;
  return items.map((item) => {
    while (next < domains.length && domains[next].first < item.first) next++;
    return { item, domain: domains.at(next)?.set };
  });
}

/** Whether an offset is in one of the small files that options give (see given/overrides.ts). */
export function isOutside({ files }: Syntax, offset: number): boolean {
  return factsAt(files, offset).role === 'option';
}

export function isImported({ files }: Syntax, offset: number): boolean {
  return factsAt(files, offset).role === 'imported';
}

/** The text of the main file alone. */
export function ownText({ files, tokens: { text } }: Syntax): string {
  return text.slice(0, endOfFile(files, 0, text.length));
}

/** What a path or a heading says. */
export function unquotedText({ tokens }: Pick<Syntax, 'tokens'>, { first }: Pick<Located, 'first'>): string {
  return normalised(unquoted(tokenText(tokens, first)));
}
