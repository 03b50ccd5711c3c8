/** In how many models each variable is true, from one pass down the d-DNNF. */
import { FALSE, TRUE } from '../../formula/gates.js';
import type { Logic } from '../../formula/problem.js';
import { Interrupted, type Budget } from '../../solvers/budget.js';
import { upTo } from '../session.js';
import type { Ddnnf, DdnnfNode } from './ddnnf.js';

const MOST_DIGITS = 200_000_000;

export interface Shares {
  readonly count: bigint;
  /** By variable. One that is outside the projection has none. */
  readonly perVariable: readonly (bigint | undefined)[];
}

/** Each number is multiplied by `factor`. */
export function sharesIn(ddnnf: Ddnnf | undefined, logic: Logic, factor: bigint, budget: Budget): Shares {
  const count = factor * (ddnnf?.nodes.at(-1)?.count ?? 0n);
  const shown = logic.projection ?? upTo(logic.variableCount, 1);
  if (shown.length * count.toString(16).length > MOST_DIGITS) throw new Interrupted('memory');
  const trues = ddnnf ? modelsWithEach(ddnnf, count, budget) : [];
  const perVariable = new Array<bigint | undefined>(logic.variableCount + 1).fill(undefined);
  for (const variable of shown) {
    const image = ddnnf?.images[variable] ?? FALSE;
    if (image === TRUE || image === FALSE) perVariable[variable] = image === TRUE ? count : 0n;
    else perVariable[variable] = image > 0 ? trues[image] : count - trues[-image];
  }
  return { count, perVariable };
}

function modelsWithEach({ nodes, images }: Ddnnf, count: bigint, budget: Budget): bigint[] {
  const trues = new Array<bigint>(images.length).fill(0n);
  /** The models of the whole that pass through a node. */
  const passing = new Map<DdnnfNode, bigint>([[nodes[nodes.length - 1], count]]);
  for (const node of nodes.toReversed()) {
    const through = passing.get(node);
    if (through === undefined) continue;
    passing.delete(node);
    const completions = through / node.count;
    let chosen = 0n;
    for (const branch of node.branches) {
      const models = completions * branch.count;
      budget.tick(1 + branch.trues.length + branch.free.length);
      for (const variable of branch.trues) trues[variable] += models;
      for (const variable of branch.free) trues[variable] += models >> 1n;
      for (const child of branch.children) passing.set(child, (passing.get(child) ?? 0n) + models);
      if (node.alike) chosen += models * BigInt(branch.chosen);
    }
    const each = chosen / BigInt(node.alike?.length ?? 1);
    for (const variable of node.alike ?? []) trues[variable] += each;
  }
  return trues;
}
