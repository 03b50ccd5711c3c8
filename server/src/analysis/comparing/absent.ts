/** What a version says of a variable that only the other version has. */
import { clausesFrom, concatClauses } from '../../cnf/clauses.js';
import { withFalseVariables } from '../../formula/added-constraints.js';
import { hasUnshared, type Matching } from '../../formula/matching.js';
import type { Logic, Problem } from '../../formula/problem.js';
import { UsageError } from '../../text/errors.js';
import type { Pair } from './pair.js';

export const absentReadings = ['free', 'off'] as const;
export type Absent = (typeof absentReadings)[number];

/** The default. A feature model lists all its features, so an absent one is off. Other formats leave it free. */
export function usualReading(first: Problem, second: Problem): Absent {
  return first.format === 'uvl' && second.format === 'uvl' ? 'off' : 'free';
}

/** Each version gets a further part, after its own, for each variable that it lacks. That part says it is false. */
export function withAbsentOff(pair: Pair, { onlyFirst, onlySecond }: Matching): Pair {
  return { first: withFalse(pair.first, onlySecond), second: withFalse(pair.second, onlyFirst) };
}

function withFalse(logic: Logic, variables: readonly number[]): Logic {
  if (logic.kind === 'formula') return { ...logic, formula: withFalseVariables(logic.formula, variables) };
  const units = clausesFrom(variables.map((variable) => [-variable]));
  return { ...logic, clauses: concatClauses(logic.clauses, units) };
}

/** A variable that is declared and not held cannot be turned off, so both versions must declare the same ones. */
export function checkAllAbsentAreHeld(first: Problem, second: Problem, matching: Matching): void {
  const areAlike = first.variables.total === second.variables.total && !hasUnshared(matching);
  if (matching.unheldCount === 0 || areAlike) return;
  const { source } = first.logic.unheldCount ? first : second;
  throw new UsageError(
    `${source.name} declares far more variables than it uses, so the absent ones cannot be taken as off. Lower the number in its header, or take them as free.`,
  );
}
