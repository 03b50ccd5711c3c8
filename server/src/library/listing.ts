/** Many models: all of them, or samples. */
import { keyColumns } from '../output/models/columns.js';
import { modelFormats } from '../output/models/formats.js';
import { coinsOf, modelObject, writeSolution } from '../output/models/solution.js';
import * as ask from '../questions/ask.js';
import { projected } from '../questions/projection.js';
import { type Progress, type Search, watched } from '../questions/search.js';
import {
  analysisKeys,
  checkWholeNumber,
  type AnalysisOptions,
  type Model,
  type ModelValue,
  type ProjectionOptions,
  projectionKeys,
} from './options.js';
import { unwrap, type Problem } from './problem.js';
import { checkedProjection } from './projection.js';
import { renderable } from './rendering.js';
import { searchFor, searchKeys, styleFor, type SolveOptions } from './searching.js';
import { UndecidedError } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export interface ModelsOptions<V extends ModelValue = boolean>
  extends Omit<SolveOptions<V>, 'trace' | 'breakdown'>, ProjectionOptions {
  readonly limit?: number;
}

/** Every model, or every best model, once, as it is asked for. Throws `UndecidedError` if it has to stop before the last. */
export function models<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: ModelsOptions<ModelValue> = {},
): AsyncGenerator<Model<V>, void> {
  const { limit = Infinity, ...known } = knownOptions('models', options, [
    ...searchKeys,
    'limit',
    ...projectionKeys,
  ]);
  return listOf(problem, () => searchFor(problem, known, Math.floor(limit)), { ...known, limit });
}

export interface SampleOptions<V extends ModelValue = boolean>
  extends AnalysisOptions<V>, ProjectionOptions, Pick<SolveOptions, 'aux'> {
  /** How many to draw. The default is one. */
  readonly limit?: number;
  /** The same seed gives the same samples. */
  readonly seed?: number;
}

/** Models drawn uniformly, with replacement. Throws `UndecidedError` as `count` does. */
export function sample<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: SampleOptions<ModelValue> = {},
): AsyncGenerator<Model<V>, void> {
  const { limit = 1, ...known } = knownOptions('sample', options, [
    ...analysisKeys,
    'limit',
    'seed',
    'aux',
    ...projectionKeys,
  ]);
  const start = (): Search => {
    checkWholeNumber('seed', known.seed, 0);
    const { problem: inner, assumptions } = projected(unwrap(problem, known), checkedProjection(known));
    return ask.sample({ problem: inner, assumptions }, { ...known, limit: Math.floor(limit) });
  };
  return listOf(problem, start, { ...known, limit });
}

/** Nothing starts before the first model is asked for. `render` runs a search of its own. */
function listOf<V extends ModelValue>(
  problem: Problem<V>,
  start: () => Search,
  { limit, aux: helpers, signal }: Pick<SampleOptions, 'aux' | 'signal'> & { limit: number },
): AsyncGenerator<Model<V>, void> {
  async function* objects(): AsyncGenerator<Model<V>, void> {
    const search = start();
    if (limit < 1) return;
    const { start: state } = search;
    const columns = keyColumns(state.problem, state.isProjected, {
      coins: coinsOf(state),
      helpers,
      definitions: true,
    });
    for await (const progress of watched(search, throwIfCutShort).progress) {
      if (progress.type !== 'models' || progress.state.score?.isOptimal === false) continue;
      for (const model of progress.models) {
        if (signal?.aborted) throw new UndecidedError('cancelled');
        yield modelObject(columns, model) as Model<V>;
      }
    }
  }
  return renderable(problem, objects(), {
    formats: modelFormats,
    flags: ['nested'],
    async *write(style) {
      const search = start();
      if (limit >= 1)
        yield* writeSolution(watched(search, throwIfCutShort), styleFor(search, style, helpers));
    },
  });
}

/** Throws if the search ended early, so that a partial list is not mistaken for all models. */
function throwIfCutShort({ type, state: { reason, cause } }: Progress): void {
  if (type === 'end' && reason) throw new UndecidedError(reason, cause);
}
