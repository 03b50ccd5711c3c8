/** Two problems, compared from outside a worker. */
import { matchVariables } from '../formula/matching.js';
import type { Problem } from '../formula/problem.js';
import { pool, type Limits } from './pool.js';
import type { Setting } from './questions.js';

export type Comparison =
  | { readonly equivalent: true }
  | {
      readonly equivalent: false;
      readonly assignment: readonly Setting[];
      readonly first: boolean;
      readonly second: boolean;
    };

/** Throws `Interrupted` if there is no answer within the limits. */
export async function compare(first: Problem, second: Problem, limits: Limits): Promise<Comparison> {
  const { labels, secondVariables } = matchVariables(first, second);
  const pair = { first: first.logic, second: second.logic, variableCount: labels.length, secondVariables };
  const difference = await pool.result('difference', pair, limits);
  if (!difference) return { equivalent: true };
  const assignment = labels.map((label, i): Setting => [label, difference.assignment[i + 1] === 1]);
  return {
    equivalent: false,
    assignment,
    first: difference.satisfiesFirst,
    second: !difference.satisfiesFirst,
  };
}
