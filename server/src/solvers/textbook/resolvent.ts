import type { Clause } from './steps.js';

/** From (p ∨ A) and (¬p ∨ B), the clause (A ∨ B). */
export function resolvent(first: Clause, second: Clause, pivot: number): Clause {
  return [...new Set([...first, ...second])].filter((literal) => Math.abs(literal) !== pivot);
}
