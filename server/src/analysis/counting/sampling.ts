/** Uniform samples: a walk down the d-DNNF that takes each branch with a probability proportional to its count. */
import type { Model } from '../../cnf/clauses.js';
import type { Random } from '../../cnf/random.js';
import { FALSE, TRUE } from '../../formula/gates.js';
import type { Branch, Ddnnf, DdnnfNode } from './ddnnf.js';

const FRACTION_BITS = 64;

/** Draws without end, with replacement. Each model is overwritten by the next. */
export function* samplesOf(
  { nodes, images }: Ddnnf,
  variableCount: number,
  random: Random,
): Generator<Model> {
  const model = new Uint8Array(variableCount + 1);
  const values = new Uint8Array(images.length);
  const pending: DdnnfNode[] = [];
  for (;;) {
    values.fill(0);
    for (let node: DdnnfNode | undefined = nodes[nodes.length - 1]; node; node = pending.pop()) {
      const { trues, free, children, chosen } = drawBranch(node, random);
      for (const variable of trues) values[variable] = 1;
      for (const variable of free) values[variable] = Number(random.coin());
      for (const child of children) pending.push(child);
      if (node.alike) drawSubset(node.alike, chosen, values, random);
    }
    for (let variable = 1; variable <= variableCount; variable++) {
      const image = images[variable];
      if (image === TRUE || image === FALSE) model[variable] = Number(image === TRUE);
      else model[variable] = image > 0 ? values[image] : 1 - values[-image];
    }
    yield model;
  }
}

function drawBranch({ branches, count }: DdnnfNode, random: Random): Branch {
  let rest = branches.length > 1 ? random.fraction() : 0;
  for (let i = 0; i < branches.length - 1; i++) {
    const branch = branches[i];
    branch.chance ??= Number((branch.count << BigInt(FRACTION_BITS)) / count) / 2 ** FRACTION_BITS;
    if ((rest -= branch.chance) < 0) return branch;
  }
  return branches[branches.length - 1];
}

function drawSubset(variables: readonly number[], size: number, values: Uint8Array, random: Random): void {
  for (let i = 0, wanted = size; wanted > 0; i++) {
    if (random.below(variables.length - i) >= wanted) continue;
    values[variables[i]] = 1;
    wanted--;
  }
}
