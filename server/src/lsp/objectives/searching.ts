/** The searches that may pursue objectives: the one that the user asks for, and the one while typing. */
import type { Score } from '../../analysis/optimising/optimise.js';
import { scoreProgress } from '../../output/models/scores.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { type Search, type Solution, solutionOf } from '../../questions/search.js';
import type { Store, Studied } from '../knowledge/store.js';

const PROGRESS_MILLISECONDS = 100;

/**
 * Runs a search without assumptions to its end, and shares what it finds. If it is cut short, it ends with the best
 * that any search has found. `onProgress` gets the value and the bound as they move.
 */
export async function runToBest(
  store: Store,
  search: Search,
  onProgress?: (text: string) => void,
): Promise<Solution> {
  const { problem } = search.start;
  let score: Score | undefined;
  let told: Score | undefined;
  const timer = setInterval(() => {
    if (score && score !== told) onProgress?.(scoreProgress(problem, (told = score)));
  }, PROGRESS_MILLISECONDS);
  const solution = await solutionOf(search, ({ state }) => (score = state.score)).finally(() =>
    clearInterval(timer),
  );
  store.learnFrom(solution);
  const { best } = store.known;
  if (!best || !solution.objectives || solution.score?.isOptimal) return solution;
  return { ...solution, status: 'sat', score: best, found: 1, models: [best.model] };
}

export async function seekBest({ problem, store }: Studied, limits: Limits): Promise<void> {
  if (!store.known.best?.isOptimal) await runToBest(store, ask.solve({ problem }, limits));
}
