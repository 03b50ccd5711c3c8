/** Finding and counting models. */
import { countOf, samplingOf, sharesOf } from '../jobs/questions.js';
import { Search } from '../jobs/search.js';
import { keyColumns } from '../output/models/columns.js';
import { countsByLabel } from '../output/models/counts.js';
import { scoreJson } from '../output/models/scores.js';
import { modelObject } from '../output/models/solution.js';
import type { ScoreJson } from '../protocol.js';
import type { Reason } from '../solvers/budget.js';
import { analysisKeys, solveKeys, type AnalysisOptions, type Model, type SolveOptions } from './options.js';
import { unwrap, type Problem } from './problem.js';
import { decided, UndecidedError } from './undecided.js';
import { warnOfUnknownOptions } from './unknown-options.js';

export type Answer =
  /** With objectives it has their values, and a `reason` if it is only the best so far. */
  | ({ readonly status: 'sat'; readonly model: Model; readonly reason?: Reason } & Partial<ScoreJson>)
  | { readonly status: 'unsat'; readonly verified?: true }
  | { readonly status: 'unknown'; readonly reason: Reason };

/** With `verify`, the proof of `unsat` is checked, and one that fails throws a `SatlensError`. */
export async function solve(
  problem: Problem,
  options: SolveOptions & { verify?: boolean } = {},
): Promise<Answer> {
  warnOfUnknownOptions('solve', options, [...solveKeys, 'verify']);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const search = new Search(inner, { ...options, assumptions });
  const [model] = await search.collect();
  const { score, reason } = search;
  if (model) {
    const quality = score && { ...scoreJson(score), ...(!score.isOptimal && { reason }) };
    return { status: 'sat', model: modelObject(keyColumns(inner), model), ...quality };
  }
  return search.status === 'unsat'
    ? { status: 'unsat', ...(search.isVerified && { verified: true }) }
    : { status: 'unknown', reason: search.reason ?? 'incomplete' };
}

/** Every model, or every best model, once, as it is asked for. Throws `UndecidedError` if it has to stop before the last. */
export async function* models(
  problem: Problem,
  options: SolveOptions & { limit?: number } = {},
): AsyncGenerator<Model, void> {
  warnOfUnknownOptions('models', options, [...solveKeys, 'limit']);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const { limit = Infinity } = options;
  if (limit < 1) return;
  const listing = { skip: 0, limit: Math.floor(limit) };
  yield* modelsFrom(new Search(inner, { ...options, assumptions, listing }));
}

/** Models drawn uniformly, with replacement: `limit` of them, or one. Throws `UndecidedError` as `count` does. */
export async function* sample(
  problem: Problem,
  options: AnalysisOptions & { limit?: number; seed?: number } = {},
): AsyncGenerator<Model, void> {
  warnOfUnknownOptions('sample', options, [...analysisKeys, 'limit', 'seed']);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const { limit = 1, seed, signal, timeLimit } = options;
  if (limit < 1) return;
  yield* modelsFrom(samplingOf(inner, { assumptions, limit: Math.floor(limit), seed, signal, timeLimit }));
}

async function* modelsFrom(search: Search): AsyncGenerator<Model, void> {
  const columns = keyColumns(search.problem, search.isProjected, search.coins);
  for await (const progress of search) {
    if (search.score?.isOptimal === false) continue;
    for (const model of progress.type === 'models' ? progress.models : []) {
      if (search.options.signal?.aborted) throw new UndecidedError('cancelled');
      yield modelObject(columns, model);
    }
  }
  if (search.reason) throw new UndecidedError(search.reason);
}

/** The exact number of models. Throws `UndecidedError` if it is not found within the limits. */
export async function count(problem: Problem, options: AnalysisOptions = {}): Promise<bigint> {
  warnOfUnknownOptions('count', options, analysisKeys);
  const { problem: inner, assumptions } = unwrap(problem, options);
  return BigInt(await decided(countOf(inner, { ...options, assumptions })));
}

/** The count, and in how many of the models each variable is true. Throws `UndecidedError` as `count` does. */
export async function countPerVariable(
  problem: Problem,
  options: AnalysisOptions = {},
): Promise<{ count: bigint; perVariable: Record<string, bigint> }> {
  warnOfUnknownOptions('countPerVariable', options, analysisKeys);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const shares = await decided(sharesOf(inner, { ...options, assumptions }));
  return { count: shares.count, perVariable: Object.fromEntries(countsByLabel(inner, shares)) };
}
