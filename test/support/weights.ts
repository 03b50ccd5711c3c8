import fc from 'fast-check';
import { Random } from '../../server/src/cnf/random.js';
import { anyFormula } from './formulas.js';

export const anyWeight = fc.oneof(
  fc.integer({ min: -4, max: 9 }),
  fc.integer({ min: -3, max: 3 }).map((n) => n * 1_000_000_007),
  fc.constant(2 ** 49 + 1),
);

/** The items of a list, and their exact sum under an assignment. */
export const anyWeighedList = fc
  .array(fc.tuple(anyWeight, anyFormula), { minLength: 1, maxLength: 6 })
  .map((items) => ({
    text: items.map(([weight, { text }]) => `${weight} * (${text})`).join(', '),
    names: items.flatMap(([, { names }]) => names),
    sum: (values) =>
      items.reduce((sum, [weight, { value }]) => sum + (value(values) ? BigInt(weight) : 0n), 0n),
  }));

/** Any assignment is a model, and no search proves the best one soon. */
export function hardMaxCut() {
  const random = new Random();
  const edges = Array.from({ length: 1500 }, () => `x${random.below(150)} xor x${random.below(150)}`);
  return `maximize(${edges.join(', ')})`;
}
