/** Where a textbook algorithm stands, as a diagram: its search tree, the marked DAG, or one of those in proofs.ts. */
import type { Speller } from '../../formula/spelling.js';
import { childrenOfNode, DagKind, dagKindOf, parentCounts, type Dag } from '../../solvers/textbook/dag.js';
import type { Moment, SearchNode } from '../../solvers/textbook/trace.js';
import { grouped, listed, plural } from '../../text/wording.js';
import { dagNodeLabel } from '../runs/narration.js';
import type { Box, Diagram } from './diagram.js';
import { implicationDiagram, refutationDiagram, tableauDiagram } from './proofs.js';

const MOST_DAG_NODES = 80;

export function momentDiagram({ standing, path, steps }: Moment, spell: Speller): Diagram | undefined {
  const step = steps[steps.length - 1];
  if (standing.kind === 'dag')
    return dagDiagram(standing.dag, standing.marks, 'node' in step ? step.node : 0, spell);
  if (standing.kind === 'refutation') return refutationDiagram(standing.lines, spell);
  if (standing.kind === 'tableau')
    return tableauDiagram(standing.formula, standing.branches, standing.isWhole, spell);
  if (standing.graph) return implicationDiagram(standing.graph, spell);
  return path[0].children.length > 0 ? treeDiagram(path, spell) : undefined;
}

function treeDiagram(path: readonly SearchNode[], spell: Speller): Diagram {
  const nodes = [path[0]];
  const links: [number, number][] = [];
  for (const [index, { children }] of nodes.entries())
    for (const child of children) links.push([index, nodes.push(child) - 1]);
  const boxes = nodes.map((node): Box => {
    const { literals, state, dropped, children } = node;
    const title =
      listed(
        literals.map((literal) => `${spell(Math.abs(literal))} = ${literal > 0}`),
        3,
      ) || 'start';
    const failure =
      dropped > 0 ? `✗ ${plural(dropped, 'node')} failed` : children.length === 0 ? '✗ conflict' : undefined;
    const caption = state === 'satisfied' ? '✓ satisfied' : state === 'failed' ? failure : undefined;
    return {
      kind: 'gate',
      title,
      caption,
      value: state === 'open' ? undefined : state === 'satisfied',
      isStressed: node === path.at(-1),
    };
  });
  return {
    direction: 'TB',
    boxes,
    links,
    note: path[0].literals.length > 0 ? 'Only the lowest levels of the tree are drawn.' : undefined,
  };
}

function dagDiagram(dag: Dag, marks: Int8Array, current: number, spell: Speller): Diagram {
  const size = dag.kinds.length - 1;
  const isWhole = size <= MOST_DAG_NODES;
  const nodes = [isWhole || current === 0 ? dag.root : current];
  const links: [number, number][] = [];
  for (const [index, node] of nodes.entries()) {
    for (const child of childrenOfNode(dag, node)) {
      if (!nodes.includes(child) && nodes.length < MOST_DAG_NODES) nodes.push(child);
      if (nodes.includes(child)) links.push([index, nodes.indexOf(child)]);
    }
  }
  const parents = parentCounts(dag);
  const boxes = nodes.map((node): Box => {
    const value = marks[node] === 0 ? undefined : marks[node] > 0;
    return {
      kind: dagKindOf(dag, node) === DagKind.Variable ? 'leaf' : 'gate',
      title: dagNodeLabel(dag, node, spell) + (value === undefined ? '' : value ? ' : T' : ' : F'),
      caption: parents[node] > 1 ? 'shared' : undefined,
      value,
      isStressed: node === current,
    };
  });
  return {
    direction: 'TB',
    boxes,
    links,
    note: isWhole
      ? undefined
      : `Of ${grouped(size)} nodes, only some below ${nodes[0] === dag.root ? 'the root' : 'the one just marked'} are drawn.`,
  };
}
