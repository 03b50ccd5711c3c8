/**
 * The one syntax tree, in flat arrays that are indexed by node. A generated file has millions of nodes, which as
 * objects would fill the heap. nodes.ts gives typed views of them.
 */
import { IntList } from '../../text/int-list.js';

/**
 * The node types of bool.langium, and one for what does not parse. nodes.ts checks at compile time that the two lists
 * agree.
 */
export enum Kind {
  Let,
  Declaration,
  Projection,
  Claim,
  Objective,
  Definition,
  Constraint,
  Connective,
  Comparison,
  Union,
  Range,
  Arithmetic,
  Negation,
  Negative,
  Quantifier,
  Group,
  SetLiteral,
  Counting,
  FunctionCall,
  Call,
  Constant,
  Numeral,
  NameUse,
  Indexed,
  Comprehension,
  Binders,
  Binder,
  Identifier,
  TuplePattern,
  DomainClause,
  Conditional,
  ListLiteral,
  Entry,
  Import,
  Text,
  Clause,
  ClauseSet,
  Sequent,
  Malformed,
}

/** Marks a missing child or sibling. */
export const NONE = -1;

/** Where a parser stopped, and what it wanted there: a terminal's name, `operand`, `name` or `end`. */
export interface Rejection {
  /** It is the token after the statement if something is missing at its end. */
  readonly token: number;
  readonly expected: string;
}

/** Nodes are in post-order, so those of a statement lie between the root of the one before and its own. */
export interface SyntaxTree {
  readonly kinds: Int32Array;
  readonly firstTokens: Int32Array;
  readonly lastTokens: Int32Array;
  readonly firstChildren: Int32Array;
  readonly nextSiblings: Int32Array;
  /** The node of each statement. */
  readonly roots: Int32Array;
  /** Why a statement does not parse, by its index. Such a one has `Malformed` nodes (see recovery.ts). */
  readonly rejections: ReadonlyMap<number, Rejection>;
}

export function kindOfNode({ kinds }: SyntaxTree, node: number): Kind {
  return kinds[node];
}

/** What a parser writes to. */
export interface NodeSink {
  /** Adds a node over the last `childCount` nodes that have no parent yet. */
  add(kind: Kind, firstToken: number, lastToken: number, childCount: number): void;
}

/** Nodes that are kept to be added later, perhaps more than once and at another place. */
export class NodeList implements NodeSink {
  private readonly calls = new IntList();

  get lastToken(): number {
    return this.calls.items[this.calls.length - 2];
  }

  add(kind: Kind, firstToken: number, lastToken: number, childCount: number): void {
    const { calls } = this;
    calls.push(kind);
    calls.push(firstToken);
    calls.push(lastToken);
    calls.push(childCount);
  }

  addTo(sink: NodeSink, tokensFurther = 0): void {
    const { items, length } = this.calls;
    for (let i = 0; i < length; i += 4)
      sink.add(items[i], items[i + 1] + tokensFurther, items[i + 2] + tokensFurther, items[i + 3]);
  }
}

export class TreeBuilder implements NodeSink {
  private readonly kinds: IntList;
  private readonly firstTokens: IntList;
  private readonly lastTokens: IntList;
  private readonly firstChildren: IntList;
  private readonly nextSiblings: IntList;
  /** The nodes that have no parent yet. At the end, these are the statements. */
  private readonly orphans = new IntList();

  constructor(capacity: number) {
    this.kinds = new IntList(capacity);
    this.firstTokens = new IntList(capacity);
    this.lastTokens = new IntList(capacity);
    this.firstChildren = new IntList(capacity);
    this.nextSiblings = new IntList(capacity);
  }

  add(kind: Kind, firstToken: number, lastToken: number, childCount: number): void {
    const { orphans } = this;
    let child = NONE;
    for (let i = 0; i < childCount; i++) {
      const before = orphans.pop();
      this.nextSiblings.items[before] = child;
      child = before;
    }
    this.firstTokens.push(firstToken);
    this.lastTokens.push(lastToken);
    this.firstChildren.push(child);
    this.nextSiblings.push(NONE);
    orphans.push(this.kinds.push(kind));
  }

  build(rejections: ReadonlyMap<number, Rejection>): SyntaxTree {
    return {
      kinds: this.kinds.view(),
      firstTokens: this.firstTokens.view(),
      lastTokens: this.lastTokens.view(),
      firstChildren: this.firstChildren.view(),
      nextSiblings: this.nextSiblings.view(),
      roots: this.orphans.view(),
      rejections,
    };
  }
}
