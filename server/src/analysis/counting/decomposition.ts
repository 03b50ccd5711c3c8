/**
 * In which order to decide variables so that a problem falls apart soon. Eliminating variables in order of fewest
 * neighbours gives a tree decomposition. The variables at its centre split it in halves, those at the centres of
 * the halves split it in quarters, and so on.
 */
import { clauseAt, clauseCount } from '../../cnf/clauses.js';
import { isConstant } from '../../formula/gates.js';
import type { Budget } from '../../solvers/budget.js';
import { MinHeap } from '../../solvers/min-heap.js';
import type { Rules } from './rules.js';

/** Past these the decomposition would cost more than it saves. */
const MOST_VARIABLES = 200_000;
const MOST_EDGE_VISITS = 10_000_000;
/** Longer clauses, and all sums, are linked through a vertex of their own, not pair by pair. */
const LONGEST_CLIQUE = 8;

/** The vertices are the variables, then the sums, then the long clauses. */
export interface Decomposition {
  /**
   * By vertex: the depth of the recursive bisection at which it is in a separator. All are 0 if the separators are too
   * large to help.
   */
  readonly levels: Float64Array;
  /** By vertex: its turn in a walk that finishes each subtree before the next. */
  readonly turns: Int32Array;
  /** The most vertices that one separator has. */
  readonly width: number;
}

type Graph = Set<number>[];

interface Tree {
  /** Children come before their parents. */
  readonly order: readonly number[];
  /** 0 for a root. */
  readonly parents: Int32Array;
}

export function decompose(rules: Rules, budget: Budget): Decomposition {
  const size = rules.variableCount + 1 + rules.sums.length;
  const none = { levels: new Float64Array(size), turns: new Int32Array(size), width: Infinity };
  const terms = rules.sums.reduce(
    (all, { literals }) => all + literals.length,
    rules.clauses.literals.length,
  );
  if (size > MOST_VARIABLES || terms > MOST_EDGE_VISITS / LONGEST_CLIQUE) return none;
  const bags = neighbourGraph(rules);
  const members = bags.slice(rules.variableCount + 1).map((neighbours) => [...neighbours]);
  const order = eliminate(bags, budget);
  if (!order) return none;
  const tree = treeOf(bags, order);
  const width = bags.reduce((widest, bag) => Math.max(widest, bag.size), 0);
  const levels = centreLevels(bags, tree);
  // A sum or a long clause connects the halves until its variables are decided, so they take its level. A clause's
  // variables come half a level later, since a decision in the separator may satisfy the clause first.
  members.forEach((variables, i) => {
    const level = levels[rules.variableCount + 1 + i] + (i < rules.sums.length ? 0 : 0.5);
    for (const variable of variables) levels[variable] = Math.min(levels[variable], level);
  });
  const variables = order.filter((vertex) => vertex <= rules.variableCount);
  const central = variables.filter((variable) => levels[variable] < 1);
  if (4 * width > order.length || 2 * central.length > variables.length) levels.fill(0);
  return { levels, turns: turnsOfWalk(tree), width };
}

function neighbourGraph({ variableCount, clauses, sums }: Rules): Graph {
  const graph: Graph = Array.from({ length: variableCount + 1 }, () => new Set());
  const link = (variables: Iterable<number>, others: Iterable<number>): void => {
    for (const variable of variables)
      for (const other of others) if (other !== variable) graph[variable].add(other);
  };
  const linkThroughVertex = (variables: Iterable<number>): void =>
    link(variables, [graph.push(new Set(variables)) - 1]);
  for (const { literals, output } of sums)
    linkThroughVertex((isConstant(output) ? literals : [...literals, output]).map(Math.abs));
  for (let clause = 0; clause < clauseCount(clauses); clause++) {
    const variables = clauseAt(clauses, clause).map(Math.abs);
    if (variables.length > LONGEST_CLIQUE) linkThroughVertex(variables);
    else link(variables, variables);
  }
  return graph;
}

/** Returns the order of elimination, and leaves each vertex with the neighbours that it had at its turn. */
function eliminate(graph: Graph, budget: Budget): number[] | undefined {
  const order: number[] = [];
  const isGone = new Uint8Array(graph.length);
  const keyOf = (vertex: number): number => graph[vertex].size * graph.length + vertex;
  const heap = new MinHeap();
  graph.forEach((neighbours, vertex) => neighbours.size > 0 && heap.push(keyOf(vertex)));
  for (let visits = 0, key = heap.pop(); key !== undefined; key = heap.pop()) {
    const vertex = key % graph.length;
    if (isGone[vertex] || key !== keyOf(vertex)) continue;
    const neighbours = graph[vertex];
    if ((visits += neighbours.size ** 2) > MOST_EDGE_VISITS) return undefined;
    budget.tick(neighbours.size);
    isGone[vertex] = 1;
    order.push(vertex);
    for (const neighbour of neighbours) {
      graph[neighbour].delete(vertex);
      for (const other of neighbours) if (other !== neighbour) graph[neighbour].add(other);
      heap.push(keyOf(neighbour));
    }
  }
  return order;
}

/** A bag's parent is the bag of the neighbour that is eliminated first after it. */
function treeOf(bags: Graph, order: readonly number[]): Tree {
  const turns = new Int32Array(bags.length);
  order.forEach((vertex, turn) => (turns[vertex] = turn));
  const parents = new Int32Array(bags.length);
  for (const vertex of order) {
    for (const neighbour of bags[vertex]) {
      if (parents[vertex] === 0 || turns[neighbour] < turns[parents[vertex]]) parents[vertex] = neighbour;
    }
  }
  return { order, parents };
}

/** Parents go first, and small subtrees before large ones, so that few separators are waiting at any time. */
function turnsOfWalk({ order, parents }: Tree): Int32Array {
  const sizes = new Int32Array(parents.length);
  for (const vertex of order) sizes[parents[vertex]] += ++sizes[vertex];
  const turns = new Int32Array(parents.length);
  const ends = new Int32Array(parents.length);
  ends[0] = order.length;
  for (const vertex of order.toSorted((a, b) => sizes[b] - sizes[a] || b - a)) {
    ends[vertex] = ends[parents[vertex]];
    turns[vertex] = ends[parents[vertex]] -= sizes[vertex];
  }
  return turns;
}

function centreLevels(bags: Graph, { order, parents }: Tree): Float64Array {
  const levels = new Float64Array(bags.length).fill(Infinity);
  const isCut = new Uint8Array(bags.length);
  isCut[0] = 1;
  for (
    let level = 0, left = order;
    left.length > 0;
    level++, left = left.filter((vertex) => !isCut[vertex])
  ) {
    // Children come before their parents in `left`, so sizes add up forward, and totals spread backward.
    const sizes = new Int32Array(bags.length);
    const totals = new Int32Array(bags.length);
    const hasHeavyChild = new Uint8Array(bags.length);
    for (const vertex of left) sizes[parents[vertex]] += ++sizes[vertex];
    for (const vertex of left.toReversed())
      totals[vertex] = isCut[parents[vertex]] ? sizes[vertex] : totals[parents[vertex]];
    for (const vertex of left) {
      if (2 * sizes[vertex] <= totals[vertex]) continue;
      const isCentre = !hasHeavyChild[vertex];
      hasHeavyChild[parents[vertex]] ||= Number(sizes[vertex] < totals[vertex]);
      if (!isCentre) continue;
      isCut[vertex] = 1;
      for (const member of [vertex, ...bags[vertex]]) levels[member] = Math.min(levels[member], level);
    }
  }
  return levels.map((level) => (level === Infinity ? 0 : level));
}
