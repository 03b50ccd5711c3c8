/** What `count --per-variable` says: in how many models each variable is true. */
import type { Shares } from '../../analysis/counting/shares.js';
import { labelOf } from '../../cnf/variables.js';
import { withDisplayNames, type Problem } from '../../formula/problem.js';
import { printable } from '../../text/wording.js';

const WIDEST_ALIGNED = 40;

/** The variables that are counted and held, by their labels. */
export function countsByLabel({ variables }: Problem, { perVariable }: Shares): [string, bigint][] {
  return perVariable.flatMap((count, variable): [string, bigint][] =>
    count === undefined ? [] : [[labelOf(variables, variable), count]],
  );
}

/** The count, and under it a line for each variable. */
export function* perVariableLines(problem: Problem, shares: Shares): Generator<string> {
  const total = String(shares.count);
  const counts = countsByLabel(withDisplayNames(problem), shares);
  const labelWidth = counts.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  yield total;
  for (const [label, count] of counts) {
    const aligned = String(count).padStart(total.length > WIDEST_ALIGNED ? 0 : total.length);
    yield `${printable(label).padEnd(Math.min(labelWidth, WIDEST_ALIGNED))}  ${aligned}`;
  }
}
