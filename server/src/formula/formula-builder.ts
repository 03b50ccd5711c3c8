/** Makes a `Formula` node by node. */
import { IntList } from '../text/int-list.js';
import type { Formula, Op, Tally, TermTables } from './formula.js';

/** The columns that have an entry for each node. */
type Nodes = Pick<Formula, 'ops' | 'left' | 'right' | 'starts' | 'ends'>;

function nodesFrom(make: (column: keyof Nodes) => Int32Array): Nodes {
  return {
    ops: make('ops'),
    left: make('left'),
    right: make('right'),
    starts: make('starts'),
    ends: make('ends'),
  };
}

export class FormulaBuilder {
  private nodes: Nodes;
  private size = 0;
  private readonly lists = new IntList();
  private readonly roots = new IntList();
  private weightings?: Map<number, Tally>;
  private places?: Map<number, number>;
  /** To be set once a node is a term. */
  terms?: TermTables;

  constructor(capacity = 16) {
    this.nodes = nodesFrom(() => new Int32Array(capacity));
  }

  get nodeCount(): number {
    return this.size;
  }

  get rootCount(): number {
    return this.roots.length;
  }

  /** Returns the new node. */
  add(op: Op, left: number, right: number, start: number, end: number): number {
    const node = this.size++;
    if (node === this.nodes.ops.length) this.grow();
    const { nodes } = this;
    nodes.ops[node] = op;
    nodes.left[node] = left;
    nodes.right[node] = right;
    nodes.starts[node] = start;
    nodes.ends[node] = end;
    return node;
  }

  /** Stores the operands of a counting node, and returns its `right`. */
  addList(operands: ArrayLike<number>): number {
    const list = this.lists.push(operands.length);
    for (let i = 0; i < operands.length; i++) this.lists.push(operands[i]);
    return list;
  }

  setWeights(node: number, tally: Tally): void {
    (this.weightings ??= new Map()).set(node, tally);
  }

  /** Returns the node. */
  withPlaces(node: number, places: number): number {
    if (places > 0) (this.places ??= new Map()).set(node, places);
    return node;
  }

  /** For a whole constraint, whose span takes in the parentheses around its top node. */
  setSpan(node: number, start: number, end: number): void {
    this.nodes.starts[node] = start;
    this.nodes.ends[node] = end;
  }

  addConstraint(root: number): void {
    this.roots.push(root);
  }

  build(): Formula {
    return {
      ...nodesFrom((column) => this.nodes[column].subarray(0, this.size)),
      lists: this.lists.view(),
      roots: this.roots.view(),
      ...(this.weightings && { weightings: this.weightings }),
      ...(this.places && { places: this.places }),
      ...(this.terms && { terms: this.terms }),
    };
  }

  private grow(): void {
    this.nodes = nodesFrom((column) => {
      const longer = new Int32Array(2 * this.size);
      longer.set(this.nodes[column]);
      return longer;
    });
  }
}
