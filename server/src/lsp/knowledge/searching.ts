/** Every search for a model in the editor goes through here, so that none of them loses what another has found. */
import type { Score } from '../../analysis/optimising/optimise.js';
import { upTo } from '../../analysis/session.js';
import { literalIn, type Model } from '../../cnf/clauses.js';
import { scoreProgress } from '../../output/models/scores.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { type Solution, solutionOf } from '../../questions/search.js';
import type { SolveRequest } from '../../questions/solve.js';
import type { Subject } from '../../questions/subject.js';
import { type Best, bestUnder } from './outcomes.js';
import type { Store, Studied } from './store.js';

const PROGRESS_MILLISECONDS = 100;

interface Searching extends SolveRequest {
  /** It is the answer, if no other model is better. */
  readonly preferred?: Model;
  /** Gets the value and the bound as they move. */
  readonly onProgress?: (text: string) => void;
}

/**
 * Runs a search to its end, and tells the store. A search for a best model starts from the best that is known, so it
 * never ends with a worse one.
 */
export async function search(store: Store, subject: Subject, request: Searching): Promise<Solution> {
  const { problem, assumptions = [] } = subject;
  const { preferred, onProgress, ignoreObjectives } = request;
  const objectives = ignoreObjectives ? undefined : problem.objectives;
  const bestKnown = (): Best | undefined =>
    objectives && bestUnder(store.known.outcomes, objectives, assumptions, preferred);
  const first = bestKnown()?.model;
  const start = first
    ? upTo(first.length - 1, 1).map((variable) => literalIn(first, variable))
    : request.start;
  const running = ask.solve(subject, { ...request, start });
  let score: Score | undefined;
  let told: Score | undefined;
  const timer = setInterval(() => {
    if (score && score !== told) onProgress?.(scoreProgress(problem, (told = score)));
  }, PROGRESS_MILLISECONDS);
  const solution = await solutionOf(running, ({ state }) => (score = state.score)).finally(() =>
    clearInterval(timer),
  );
  store.learnFrom(solution);
  const best = bestKnown();
  const isListing = solution.score?.isOptimal && solution.goal === 'all';
  return best && !isListing
    ? { ...solution, status: 'sat', score: best, found: 1, models: [best.model] }
    : solution;
}

export async function seekBest({ problem, store }: Studied, limits: Limits): Promise<void> {
  if (!store.known.best?.isOptimal) await search(store, { problem }, limits);
}
