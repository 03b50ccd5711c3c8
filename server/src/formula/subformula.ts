import { heldIn } from '../cnf/user-variables.js';
import { lastAtMost } from '../text/int-list.js';
import { FormulaBuilder } from './formula-builder.js';
import {
  codedVariableAt,
  countedOperands,
  hasList,
  isBinary,
  isTerm,
  Op,
  operandsOf,
  opOf,
  type Formula,
} from './formula.js';

/** Part of a formula as a formula of its own, with its variables numbered from 1. */
export interface Subformula {
  readonly formula: Formula;
  /** For each node, the node that it is a copy of. */
  readonly nodes: Int32Array;
  /** At `v - 1`, the variable that `v` stands for. They ascend. */
  readonly variables: readonly number[];
}

/** Copies what the given nodes reach, with them as the constraints. None of them may contain another. */
export function subformula(whole: Formula, roots: readonly number[]): Subformula {
  const reached = new Set(roots);
  const usedVariables = new Set<number>();
  for (const node of reached) {
    if (opOf(whole, node) === Op.Variable) usedVariables.add(whole.left[node]);
    else if (opOf(whole, node) === Op.DomainVariable && !usedVariables.has(whole.left[node]))
      for (const variable of heldIn(codedVariableAt(whole, node))) usedVariables.add(variable);
    for (const operand of operandsOf(whole, node)) reached.add(operand);
  }
  const nodes = Int32Array.from(reached).sort();
  const variables = [...usedVariables].sort((a, b) => a - b);
  const nodeCopy = positionsIn(nodes, 0);
  const variableCopy = positionsIn(variables, 1);

  const builder = new FormulaBuilder(nodes.length);
  for (const node of nodes) {
    const op = opOf(whole, node);
    let left = whole.left[node];
    let right = 0;
    if (op === Op.Variable || op === Op.DomainVariable) left = variableCopy(left);
    else if (hasList(op)) right = builder.addList(countedOperands(whole, node).map(nodeCopy));
    else if (op !== Op.Constant && op !== Op.Scalar) left = nodeCopy(left);
    if (op === Op.DomainVariable) right = whole.right[node];
    if (isTerm(op)) builder.terms = whole.terms;
    if (isBinary(op)) right = nodeCopy(whole.right[node]);
    const copy = builder.add(op, left, right, whole.starts[node], whole.ends[node]);
    const tally = whole.weightings?.get(node);
    if (tally) builder.setWeights(copy, tally);
  }
  for (const root of roots.toSorted((a, b) => a - b)) builder.addConstraint(nodeCopy(root));
  return { formula: builder.build(), nodes, variables };
}

/** Whether at most `most` nodes are reachable from `top`, itself included. It stops as soon as there are more. */
export function reachesAtMost(formula: Formula, top: number, most: number): boolean {
  const reached = new Set([top]);
  for (const node of reached) {
    for (const operand of operandsOf(formula, node)) if (reached.add(operand).size > most) return false;
  }
  return true;
}

function positionsIn(sorted: ArrayLike<number>, first: number): (item: number) => number {
  return (item) => first + lastAtMost(sorted, item);
}
