/** Further constraints for a formula that is built already. */
import type { Span } from '../text/source.js';
import { countedOperands, hasList, isBinary, Op, type Formula } from './formula.js';

/** A node to be added. `left` and `right` are as the formula is to have them. */
type NewNode = readonly [op: Op, left: number, right: number];

function followedBy(column: Int32Array, values: ArrayLike<number>): Int32Array {
  const longer = new Int32Array(column.length + values.length);
  longer.set(column);
  longer.set(values, column.length);
  return longer;
}

/** The formula with further constraints, whose nodes follow its own. The last node of each is its root. */
export function withConstraints(
  formula: Formula,
  added: readonly { nodes: readonly NewNode[]; span?: Span }[],
): Formula {
  const { ops, left, right, starts, ends, roots, grouping } = formula;
  const extended = (
    column: Int32Array,
    more: (each: (typeof added)[number], i: number) => number[],
  ): Int32Array => followedBy(column, added.flatMap(more));
  let lastNode = ops.length - 1;
  return {
    ...formula,
    ops: extended(ops, ({ nodes }) => nodes.map((node) => node[0])),
    left: extended(left, ({ nodes }) => nodes.map((node) => node[1])),
    right: extended(right, ({ nodes }) => nodes.map((node) => node[2])),
    starts: extended(starts, ({ nodes, span }) => nodes.map(() => span?.start ?? 0)),
    ends: extended(ends, ({ nodes, span }) => nodes.map(() => span?.end ?? 0)),
    roots: extended(roots, ({ nodes }) => [(lastNode += nodes.length)]),
    grouping: grouping && {
      starts: extended(grouping.starts, ({ span }) => [span?.start ?? 0]),
      ends: extended(grouping.ends, ({ span }) => [span?.end ?? 0]),
      firstRoots: extended(grouping.firstRoots, (_, i) => [roots.length + i + 1]),
      isExpanded: extended(grouping.isExpanded, () => [0]),
    },
  };
}

/** The formula with a further constraint for each of these variables, which says that it is false. */
export function withFalseVariables(formula: Formula, variables: readonly number[]): Formula {
  const negationOf = (variable: number, i: number): NewNode[] => [
    [Op.Variable, variable, 0],
    [Op.Not, formula.ops.length + 2 * i, 0],
  ];
  return withConstraints(
    formula,
    variables.map((variable, i) => ({ nodes: negationOf(variable, i) })),
  );
}

/** The constraints of both. Neither may have a grouping, and the second has no terms, weights or definitions. */
export function concatFormulas(first: Formula, second: Formula): Formula {
  const shift = first.ops.length;
  const [left, right, lists] = [second.left, second.right, second.lists].map((column) => column.slice());
  second.ops.forEach((op: Op, node) => {
    if (op === Op.Not || isBinary(op)) left[node] += shift;
    if (isBinary(op)) right[node] += shift;
    if (!hasList(op)) return;
    lists.set(
      countedOperands(second, node).map((operand) => operand + shift),
      right[node] + 1,
    );
    right[node] += first.lists.length;
  });
  return {
    ...first,
    ops: followedBy(first.ops, second.ops),
    left: followedBy(first.left, left),
    right: followedBy(first.right, right),
    lists: followedBy(first.lists, lists),
    starts: followedBy(first.starts, second.starts),
    ends: followedBy(first.ends, second.ends),
    roots: followedBy(
      first.roots,
      second.roots.map((root) => root + shift),
    ),
  };
}
