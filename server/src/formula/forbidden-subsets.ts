/** A count without helpers: one clause for each choice of operands that it forbids. */

/** Each is a clause over the operands, which count from 1. A negative one stands for the operand's negation. */
type Clauses = Generator<number[]>;

/** With no weight below 0, and the heaviest first. `offset` is what the sum is without any of them. */
function normalised(weights: readonly number[]): {
  items: { operand: number; weight: number }[];
  offset: number;
} {
  const items = weights.flatMap((weight, i) =>
    weight === 0 ? [] : { operand: Math.sign(weight) * (i + 1), weight: Math.abs(weight) },
  );
  return {
    items: items.sort((a, b) => b.weight - a.weight),
    offset: weights.reduce((sum, weight) => sum + Math.min(weight, 0), 0),
  };
}

/** The subsets, in lexicographic order, that weigh at least `least`, and would not without their last item. */
function* subsetsReaching(
  weights: readonly number[],
  least: number,
  onWork: () => void,
): Generator<readonly number[], void, void> {
  if (least <= 0) return yield [];
  const rest = [...weights, 0];
  for (let i = weights.length - 1; i >= 0; i--) rest[i] += rest[i + 1];
  const chosen: number[] = [];
  for (let next = 0, sum = 0; ;) {
    onWork();
    if (sum < least && sum + rest[next] >= least) {
      chosen.push(next);
      sum += weights[next++];
      if (sum >= least) yield chosen;
      continue;
    }
    const last = chosen.pop();
    if (last === undefined) return;
    sum -= weights[last];
    next = last + 1;
  }
}

const inOrder = (clause: number[]): number[] => clause.sort((a, b) => Math.abs(a) - Math.abs(b));

/** No smallest subset that weighs too much may hold whole. */
export function* atMostClauses(weights: readonly number[], bound: number, onWork: () => void): Clauses {
  const { items, offset } = normalised(weights);
  for (const subset of subsetsReaching(
    items.map(({ weight }) => weight),
    bound - offset + 1,
    onWork,
  ))
    yield inOrder(subset.map((at) => -items[at].operand));
}

export function atLeastClauses(weights: readonly number[], bound: number, onWork: () => void): Clauses {
  return atMostClauses(
    weights.map((weight) => -weight),
    -bound,
    onWork,
  );
}

/** No subset that weighs just the bound may hold alone. */
export function* unequalClauses(weights: readonly number[], bound: number, onWork: () => void): Clauses {
  const { items, offset } = normalised(weights);
  const sizes = items.map(({ weight }) => weight);
  for (const subset of subsetsReaching(sizes, bound - offset, onWork)) {
    if (subset.reduce((sum, at) => sum + sizes[at], offset) !== bound) continue;
    const isIn = new Set(subset);
    yield inOrder(items.map(({ operand }, at) => (isIn.has(at) ? -operand : operand)));
  }
}
