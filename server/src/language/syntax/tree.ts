import { IntList } from '../../text/int-list.js';
import type { Span } from '../../text/source.js';
import type { ParsedStatement } from '../grammars/ast.js';
import type { Statement } from './statements.js';
import { kindOf, tokenSpan, type Token, type Tokens } from './tokens.js';

/**
 * The syntax of all sound flat statements, in flat arrays indexed by node, in post-order. What a node is follows
 * from its main token: a name, a constant, an operator, a counting word, or the `(` of a group.
 */
export interface SyntaxTree {
  readonly mainTokens: Int32Array;
  readonly firstTokens: Int32Array;
  readonly lastTokens: Int32Array;
  /** The first node of each node's subtree, which runs from there to the node itself. */
  readonly firstNodes: Int32Array;
  /** The top node of each statement's formula, or -1 if the statement has a mistake or is not flat. */
  readonly roots: Int32Array;
}

export interface Syntax {
  readonly tokens: Tokens;
  readonly statements: readonly Statement[];
  readonly tree: SyntaxTree;
  /** The sound statements that are not flat, by their index. */
  readonly parsed: ReadonlyMap<number, ParsedStatement>;
}

export function nodeKind({ tokens, tree }: Syntax, node: number): Token {
  return kindOf(tokens, tree.mainTokens[node]);
}

export function nodeSpan({ tokens, tree }: Syntax, node: number): Span {
  return tokenSpan(tokens, tree.firstTokens[node], tree.lastTokens[node]);
}

/** Left to right. The last child stands just before its parent, and each other just before the next one's subtree. */
export function childrenOf({ firstNodes }: SyntaxTree, node: number): number[] {
  const children: number[] = [];
  for (let child = node - 1; child >= firstNodes[node]; child = firstNodes[child] - 1) children.push(child);
  return children.reverse();
}

/** Each method adds a node over the subtrees that were added last, and returns it. */
export class TreeBuilder {
  private readonly mainTokens: IntList;
  private readonly firstTokens: IntList;
  private readonly lastTokens: IntList;
  private readonly firstNodes: IntList;

  constructor(capacity: number) {
    this.mainTokens = new IntList(capacity);
    this.firstTokens = new IntList(capacity);
    this.lastTokens = new IntList(capacity);
    this.firstNodes = new IntList(capacity);
  }

  /** The node that will be added next. */
  get next(): number {
    return this.mainTokens.length;
  }

  atom(token: number): number {
    return this.add(token, token, token, this.next);
  }

  negation(operator: number): number {
    return this.add(operator, operator, this.lastTokens.last, this.firstNodes.last);
  }

  binary(operator: number): number {
    const left = this.firstNodes.last - 1;
    return this.add(
      operator,
      this.firstTokens.items[left],
      this.lastTokens.last,
      this.firstNodes.items[left],
    );
  }

  /** A group or a counting constraint, over all nodes from `firstNode` on. */
  enclosure(opening: number, closing: number, firstNode: number): number {
    return this.add(opening, opening, closing, firstNode);
  }

  build(roots: Int32Array): SyntaxTree {
    return {
      mainTokens: this.mainTokens.view(),
      firstTokens: this.firstTokens.view(),
      lastTokens: this.lastTokens.view(),
      firstNodes: this.firstNodes.view(),
      roots,
    };
  }

  private add(main: number, first: number, last: number, firstNode: number): number {
    this.firstTokens.push(first);
    this.lastTokens.push(last);
    this.firstNodes.push(firstNode);
    return this.mainTokens.push(main);
  }
}
