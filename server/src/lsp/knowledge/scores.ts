/** How good a model is, for the hints, the lens and the panel. */
import type { Score } from '../../analysis/optimising/optimise.js';
import type { Problem } from '../../formula/problem.js';
import { objectiveName, objectiveValueText } from '../../output/models/scores.js';
import { rangeOf } from '../../output/reasons/quotes.js';
import type { ScoreView } from '../../protocol.js';
import { decimalText } from '../../text/decimal.js';

/** A later objective only breaks ties, so it is open as long as one before it is. */
export function isProven({ values, bounds }: Score, objective: number): boolean {
  return values.every((value, i) => i > objective || value === bounds[i]);
}

/** `best: 38`, or `best so far: 812`. */
export function hintText(score: Score, objective: number, places?: number): string {
  return `${isProven(score, objective) ? 'best' : 'best so far'}: ${decimalText(score.values[objective], places)}`;
}

/** WCNF has no line for its objective, so the cost is in the lens. */
export function withCost(verdict: string, { format }: Problem, score: Score | undefined): string {
  if (format !== 'wcnf' || !score) return verdict;
  return `${verdict} · ${score.isOptimal ? 'optimal cost' : 'best cost so far'} ${score.values[0]}`;
}

export function scoreView(problem: Problem, score: Score | undefined): ScoreView | undefined {
  if (!score || !problem.objectives) return undefined;
  return {
    isOptimal: score.isOptimal,
    objectives: problem.objectives.list.map((objective, i) => ({
      name: objectiveName(problem, objective),
      value: objectiveValueText(objective, score.values[i], score.bounds[i]),
      range: objective.span && rangeOf(problem.source, objective.span),
    })),
  };
}
