/** Whether the variables that a comparison leaves out are determined by those that it is on. */
import type { Pair } from '../analysis/comparing/pair.js';
import { upTo } from '../analysis/session.js';
import type { Model } from '../cnf/clauses.js';
import { userVariablesAmong } from '../cnf/user-variables.js';
import { userTotalOf } from '../cnf/variables.js';
import type { Matching } from '../formula/matching.js';
import type { Problem } from '../formula/problem.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { Interrupted, type Reason } from '../solvers/budget.js';

/** The variables of one version that are not compared. All numbers are that version's own. */
export interface Others {
  readonly version: keyof Pair;
  readonly count: number;
  readonly chosen: readonly number[];
  /** Two models that agree on the chosen variables, or none if those determine the others. Absent until known. */
  readonly completions?: readonly Model[];
  /** Why that is not known, if it was looked for. */
  readonly reason?: Reason;
}

/** For each version that has some. */
export function othersOf(
  versions: Record<keyof Pair, Problem>,
  { secondVariables }: Matching,
  places: readonly number[],
): Others[] {
  const isChosen = new Set(places);
  return (['first', 'second'] as const).flatMap((version) => {
    const { variables } = versions[version];
    const { count } = variables;
    const chosen = upTo(count, 1).filter((own) =>
      isChosen.has(version === 'first' ? own : secondVariables[own]),
    );
    const rest = userTotalOf(variables) - userVariablesAmong(variables, chosen).length;
    return rest > 0 ? { version, count: rest, chosen } : [];
  });
}

export async function withCompletions(others: Others, { logic }: Problem, limits: Limits): Promise<Others> {
  try {
    const completions = await pool.result('twoCompletions', { logic, chosen: others.chosen }, limits);
    return { ...others, completions };
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    return { ...others, reason: error.reason };
  }
}
