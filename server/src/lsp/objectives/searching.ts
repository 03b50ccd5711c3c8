/** The searches that may pursue objectives: the one that the user asks for, and the one while typing. */
import type { Model } from '../../cnf/clauses.js';
import type { Problem } from '../../formula/problem.js';
import type { Limits } from '../../jobs/limits.js';
import { scoreProgress } from '../../output/models/scores.js';
import { Search, type SearchOptions } from '../../questions/search.js';
import { UsageError } from '../../text/errors.js';
import { bestKnown } from '../verdicts/best-known.js';

const PROGRESS_MILLISECONDS = 100;

/** A search with the user's solver. `Search` would refuse another solver in the command line's words. */
export function chosenSearch(problem: Problem, options: SearchOptions): Search {
  const plain = new Search(problem, { ...options, ignoreObjectives: true });
  if (!problem.objectives || options.ignoreObjectives) return plain;
  if (options.solver === 'cadical') return new Search(problem, options);
  const remedy =
    options.solverCommand === undefined
      ? "set 'satlens.solver' to 'cadical'"
      : "clear the setting 'satlens.solverCommand'";
  throw new UsageError(
    `The solver '${plain.solverName}' cannot optimise. For a best model, choose 'cadical' in "Solve formula with…", or ${remedy}.`,
  );
}

/**
 * Runs a search without assumptions to its end, and shares what it finds. If it is cut short, it ends with the best
 * that any search has found. `onProgress` gets the value and the bound as they move.
 */
export async function runToBest(search: Search, onProgress?: (text: string) => void): Promise<Model[]> {
  const { problem } = search;
  const models: Model[] = [];
  let told = search.score;
  const tell = (): void => {
    if (search.score && search.score !== told) onProgress?.(scoreProgress(problem, (told = search.score)));
  };
  const timer = setInterval(tell, PROGRESS_MILLISECONDS);
  try {
    for await (const progress of search)
      if (progress.type === 'models') for (const model of progress.models) models.push(model);
  } finally {
    clearInterval(timer);
  }
  bestKnown.learnFrom(problem, search, models.at(0));
  const best = bestKnown.bestOf(problem);
  if (!best || !search.objectives || search.score?.isOptimal) return models;
  [search.score, search.found] = [best, 1];
  return [best.model];
}

export async function seekBest(problem: Problem, limits: Limits): Promise<void> {
  if (problem.objectives && !bestKnown.bestOf(problem)?.isOptimal)
    await runToBest(new Search(problem, limits));
}
