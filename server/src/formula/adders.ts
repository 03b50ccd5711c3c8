/** Binary adders. They take few gates, but unit propagation through them is weak. `gates` must fold constants. */
import type { Literal } from '../cnf/clauses.js';
import type { GateMaker } from './gate-maker.js';
import { FALSE, TRUE } from './gates.js';

/** The digits of a sum, lowest first, in which each literal of `columns[i]` counts 2ⁱ. It uses full adders. */
export function binarySum(gates: GateMaker, columns: readonly (readonly Literal[])[]): Literal[] {
  const digits: Literal[] = [];
  for (let carries: Literal[] = []; digits.length < columns.length || carries.length > 0;) {
    const column = [...(columns.at(digits.length) ?? []), ...carries];
    carries = [];
    for (let next = 0; column.length - next > 1; next += 3) {
      const [a, b, c = FALSE] = column.slice(next, next + 3);
      const half = gates.xor(a, b);
      carries.push(gates.or(gates.and(a, b), gates.and(half, c)));
      column.push(gates.xor(half, c));
    }
    digits.push(column.at(-1) ?? FALSE);
  }
  return digits;
}

/** `bound` must not be negative. */
export function isAtLeast(gates: GateMaker, digits: readonly Literal[], bound: bigint): Literal {
  if (bound >> BigInt(digits.length) > 0n) return FALSE;
  return digits.reduce(
    (lower, digit, i) => ((bound >> BigInt(i)) & 1n ? gates.and(digit, lower) : gates.or(digit, lower)),
    TRUE,
  );
}
