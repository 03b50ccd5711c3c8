/** Places the boxes of a diagram. It is a job because a large graph takes dagre a second. */

export interface Outline {
  readonly direction: 'TB' | 'RL';
  readonly boxes: readonly { readonly width: number; readonly height: number }[];
  /** From a parent to a child, by index. A parent's children keep their order. */
  readonly links: readonly (readonly [number, number])[];
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface GraphLayout {
  readonly width: number;
  readonly height: number;
  readonly centres: readonly Point[];
  readonly routes: readonly (readonly Point[])[];
}

const MARGIN = 12;

export async function layOut({ direction, boxes, links }: Outline): Promise<GraphLayout> {
  if (boxes.length === 0) return { width: 2 * MARGIN, height: 2 * MARGIN, centres: [], routes: [] };
  const { Graph, layout } = await import('@dagrejs/dagre');
  const graph = new Graph({ multigraph: true });
  const size = {
    rankdir: direction,
    nodesep: 12,
    ranksep: 34,
    edgesep: 8,
    marginx: MARGIN,
    marginy: MARGIN,
    width: 0,
    height: 0,
  };
  const nodes = boxes.map((box) => ({ ...box, x: 0, y: 0 }));
  const edges = links.map(() => ({ points: [] as Point[] }));
  graph.setGraph(size);
  nodes.forEach((node, index) => graph.setNode(String(index), node));
  links.forEach(([from, to], index) => graph.setEdge(String(from), String(to), edges[index], String(index)));
  // A forest has no crossings to remove, and the search for fewer would only shuffle its operands.
  const isForest = new Set(links.map(([, to]) => to)).size === links.length;
  layout(graph, { disableOptimalOrderHeuristic: isForest });
  return {
    width: size.width,
    height: size.height,
    centres: nodes.map(({ x, y }) => ({ x, y })),
    routes: edges.map(({ points }) => points),
  };
}
