import fc from 'fast-check';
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
