/** How good a model is, in words and as JSON. */
import type { Score } from '../../analysis/optimising/optimise.js';
import type { Objective } from '../../formula/objectives.js';
import type { Problem } from '../../formula/problem.js';
import { magnitude } from '../../formula/terms/linear.js';
import { decimalText } from '../../text/decimal.js';
import { lineText, placeOf } from '../../text/places.js';

/** How good a model is. The values are in decimal, since they can be too large for a number. */
export interface ScoreJson {
  /** The value of each objective, in the order of the text. */
  readonly objectives: readonly string[];
  /** Whether it is proven that no model is better. */
  readonly optimal: boolean;
  /** If not: in a best model no objective is better than this. */
  readonly bounds?: readonly string[];
}

export function scoreWord({ isOptimal }: Score): string {
  return isOptimal ? 'optimal' : 'best so far';
}

/** `maximize (line 4)`, an attribute of a feature model, or for WCNF `cost`. */
export function objectiveName({ source }: Problem, { isMaximized, span, name = 'cost' }: Objective): string {
  if (!span) return name;
  return `${isMaximized ? 'maximize' : 'minimize'} (${lineText(placeOf(source, span.start))})`;
}

/** How far the bound is from the value, as a share of the larger. It is rounded up, so it is never 0 too early. */
function gapText(value: bigint, bound: bigint): string {
  const [a, b] = [value, bound].map(magnitude);
  const percent = (100 * Number(magnitude(value - bound))) / Number(a > b ? a : b);
  const scale = percent < 0.1 ? 100 : percent < 10 ? 10 : 1;
  return `${Math.ceil(percent * scale - 1e-9) / scale || 0.01}%`;
}

/** `6`, or `6 (the best is at most 8, a gap of 25%)` while the objective may still improve. */
export function objectiveValueText({ isMaximized, places }: Objective, value: bigint, bound: bigint): string {
  const text = decimalText(value, places);
  return value === bound
    ? text
    : `${text} (the best is at ${isMaximized ? 'most' : 'least'} ${decimalText(bound, places)}, a gap of ${gapText(value, bound)})`;
}

/** A line for each objective. */
export function scoreLines(problem: Problem, { values, bounds }: Score): string[] {
  return (problem.objectives?.list ?? []).map(
    (objective, i) =>
      `${objectiveName(problem, objective)} = ${objectiveValueText(objective, values[i], bounds[i])}`,
  );
}

/** The objective that the search is working on, for a line of progress. */
export function scoreProgress(problem: Problem, score: Score): string {
  const open = score.values.findIndex((value, i) => value !== score.bounds[i]);
  return scoreLines(problem, score).at(open) ?? '';
}

export function scoreJson({ objectives }: Problem, { values, bounds, isOptimal }: Score): ScoreJson {
  const written = (units: bigint, i: number): string => decimalText(units, objectives?.list[i].places);
  return {
    objectives: values.map(written),
    optimal: isOptimal,
    ...(!isOptimal && { bounds: bounds.map(written) }),
  };
}
