/** What searches have found under some assumptions, and what that tells under others. */
import type { Score } from '../../analysis/optimising/optimise.js';
import { holds, type Literal, type Model } from '../../cnf/clauses.js';
import { boundsOf, costOf, type Objectives, ranksOf } from '../../formula/objectives.js';

/** How one search ended. Without a model, it proved that there is none. */
export interface Outcome {
  readonly assumptions: readonly Literal[];
  readonly model?: Model;
  /** If it sought a best model. */
  readonly score?: Score;
}

/** The best model that any search has found, with the tightest bounds that any has proven. */
export interface Best extends Score {
  readonly model: Model;
}

const MOST_KEPT = 200;
const MOST_KEPT_VALUES = 50_000_000;

/** The oldest go when there are too many, but never one that holds for the whole problem. */
export function withOutcome(outcomes: readonly Outcome[], outcome: Outcome): Outcome[] {
  const size = 1 + (outcome.model?.length ?? 0) + 8 * outcome.assumptions.length;
  const firstKept = outcomes.length - Math.min(MOST_KEPT, MOST_KEPT_VALUES / size);
  return [...outcomes.filter(({ assumptions }, i) => i >= firstKept || assumptions.length === 0), outcome];
}

function agrees(model: Model, assumptions: readonly Literal[]): boolean {
  return assumptions.every((literal) => holds(literal, model));
}

/** Those of searches that left out none of the models under these assumptions. */
function covering(outcomes: readonly Outcome[], assumptions: readonly Literal[]): Outcome[] {
  const assumed = new Set(assumptions);
  return outcomes.filter((outcome) => outcome.assumptions.every((literal) => assumed.has(literal)));
}

export function isRefuted(outcomes: readonly Outcome[], assumptions: readonly Literal[]): boolean {
  return covering(outcomes, assumptions).some(({ model }) => !model);
}

/** `preferred` if it will do, and else the newest. */
export function modelUnder(
  outcomes: readonly Outcome[],
  assumptions: readonly Literal[],
  preferred?: Model,
): Model | undefined {
  return [...outcomes.map(({ model }) => model), preferred].findLast(
    (model) => model && agrees(model, assumptions),
  );
}

/** Of equally good models it is `preferred`, or else the first that was found. */
export function bestUnder(
  outcomes: readonly Outcome[],
  objectives: Objectives,
  assumptions: readonly Literal[],
  preferred?: Model,
): Best | undefined {
  const ranks = ranksOf(objectives);
  let best: { model: Model; values: Score['values']; cost: bigint } | undefined;
  for (const { model, score } of outcomes) {
    if (!model || !score || !agrees(model, assumptions)) continue;
    const cost = costOf(ranks, score.values);
    if (!best || cost < best.cost || (cost === best.cost && model === preferred))
      best = { model, values: score.values, cost };
  }
  if (!best) return undefined;
  // More assumptions can only raise the least cost, so a bound that was proven under fewer still holds.
  const least = covering(outcomes, assumptions)
    .map(({ score }) => (score ? costOf(ranks, score.bounds) : 0n))
    .reduce((a, b) => (a > b ? a : b), 0n);
  const { model, values, cost } = best;
  return { model, values, bounds: boundsOf(objectives, ranks, values, least), isOptimal: cost === least };
}

/** Whether a search for a best model has been through all of these models, and ended with one of them. */
export function wasOptimised(outcomes: readonly Outcome[], assumptions: readonly Literal[]): boolean {
  return covering(outcomes, assumptions).some(
    ({ model, score }) => model && score && agrees(model, assumptions),
  );
}
