/**
 * Which variables to decide first so that a problem falls apart soon. Eliminating variables in order of fewest
 * neighbours gives a tree decomposition. The variables at its centre split it in halves, those at the centres of
 * the halves split it in quarters, and so on.
 */
import { clauseAt, clauseCount } from '../../cnf/clauses.js';
import { slotOf } from '../../cnf/occurrences.js';
import type { Budget } from '../../solvers/budget.js';
import { MinHeap } from '../../solvers/min-heap.js';
import type { Propagator } from './propagator.js';

/** Past these the decomposition would cost more than it saves. */
const MOST_VARIABLES = 200_000;
const MOST_EDGE_VISITS = 10_000_000;
/** Longer clauses are linked through a vertex of their own, not pair by pair. */
const LONGEST_CLIQUE = 8;
/** A level of the decomposition outweighs this many open clauses, if it is narrow enough to be trusted. */
const LEVEL_WEIGHT = 100;

type Graph = Set<number>[];

/** A priority for each variable. All are 0 if the problem has no narrow decomposition. */
export function separatorPriorities(propagator: Propagator, budget: Budget): Float64Array {
  const { variableCount } = propagator.cnf;
  const priorities = new Float64Array(variableCount + 1);
  if (
    variableCount > MOST_VARIABLES ||
    propagator.cnf.clauses.literals.length > MOST_EDGE_VISITS / LONGEST_CLIQUE
  )
    return priorities;
  const bags = neighbourGraph(propagator);
  const order = eliminate(bags, budget);
  if (!order) return priorities;
  const width = bags.reduce((widest, bag) => Math.max(widest, bag.size), 0);
  if (4 * width > order.length) return priorities;
  centreLevels(bags, order).forEach((level, vertex) => {
    if (vertex <= variableCount) priorities[vertex] = -LEVEL_WEIGHT * level;
  });
  return priorities;
}

function neighbourGraph({ cnf, values }: Propagator): Graph {
  const graph: Graph = Array.from({ length: cnf.variableCount + 1 }, () => new Set());
  for (let clause = 0; clause < clauseCount(cnf.clauses); clause++) {
    const literals = clauseAt(cnf.clauses, clause);
    if (literals.some((literal) => values[slotOf(literal)] > 0)) continue;
    const open = literals.filter((literal) => values[slotOf(literal)] === 0).map(Math.abs);
    const others = open.length > LONGEST_CLIQUE ? [graph.push(new Set(open)) - 1] : open;
    for (const variable of open)
      for (const other of others) if (other !== variable) graph[variable].add(other);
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

/** For each vertex, how many halvings of the tree of bags it takes until the vertex is in a central bag. */
function centreLevels(bags: Graph, order: readonly number[]): Float64Array {
  const turns = new Int32Array(bags.length);
  order.forEach((vertex, turn) => (turns[vertex] = turn));
  // A bag's parent is the bag of its neighbour that goes next.
  const parents = new Int32Array(bags.length);
  for (const vertex of order) {
    for (const neighbour of bags[vertex]) {
      if (parents[vertex] === 0 || turns[neighbour] < turns[parents[vertex]]) parents[vertex] = neighbour;
    }
  }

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
