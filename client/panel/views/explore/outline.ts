/** The lines of the list of variables: a feature model's tree, or else a tree in which all are roots. */
import type { FeatureGroupView } from '../../../../server/src/protocol.js';

export interface Node {
  /** The group that it is in. A root has none. */
  readonly group?: FeatureGroupView;
  readonly depth: number;
  readonly hasChildren: boolean;
}

/** A variable, or the heading of the group that it is in. */
export interface Line extends Node {
  readonly column: number;
  readonly isHeading: boolean;
  /** It does not pass the filters, but a feature below it does. */
  readonly isContext: boolean;
}

/** The rule of a group of one stands beside its feature. */
export function hasHeading({ children }: FeatureGroupView): boolean {
  return children.length > 1;
}

/** By column. A parent comes before its children, so loops do what would else recurse. */
export function nodesOf(count: number, groups: readonly FeatureGroupView[] = []): Node[] {
  const groupOf = new Map(groups.flatMap((group) => group.children.map((child) => [child, group] as const)));
  const parents = new Set(groups.map(({ parent }) => parent));
  const nodes: Node[] = [];
  for (let column = 0; column < count; column++) {
    const group = groupOf.get(column);
    nodes.push({ group, depth: group ? nodes[group.parent].depth + 1 : 0, hasChildren: parents.has(column) });
  }
  return nodes;
}

/** Ascending by column. */
export function linesOf(
  nodes: readonly Node[],
  passes: (column: number) => boolean,
  folded: ReadonlySet<number>,
): Line[] {
  const passing = nodes.map((_, column) => passes(column));
  const isShown = [...passing];
  for (let column = nodes.length - 1; column >= 0; column--) {
    const { group } = nodes[column];
    if (group && isShown[column]) isShown[group.parent] = true;
  }
  const lines: Line[] = [];
  const headed = new Set<FeatureGroupView>();
  nodes.forEach(({ group, depth, hasChildren }, column) => {
    if (group && (!isShown[group.parent] || folded.has(group.parent))) isShown[column] = false;
    if (!isShown[column]) return;
    const line = { group, depth, hasChildren, column, isHeading: false, isContext: !passing[column] };
    if (group && hasHeading(group) && !headed.has(group)) lines.push({ ...line, isHeading: true });
    if (group) headed.add(group);
    lines.push(line);
  });
  return lines;
}

/** The line of a variable. If it has gone, that of the next that passes the filters, or else the last line. */
export function placeOfCursor(lines: readonly Line[], cursor: number): number {
  const place = lines.findIndex(
    ({ column, isHeading, isContext }) =>
      !isHeading && (column === cursor || (column > cursor && !isContext)),
  );
  return place < 0 ? lines.length - 1 : place;
}
