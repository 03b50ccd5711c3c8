/** Test cases that cover every possible combination of values. */
import { settingsIn } from '../language/given/model-file.js';
import { keyColumns } from '../output/models/columns.js';
import { coverageJson, type CoverageJson } from '../output/models/coverage.js';
import { modelFormats } from '../output/models/formats.js';
import { modelObject, writeSolution } from '../output/models/solution.js';
import * as ask from '../questions/ask.js';
import { GREATEST_STRENGTH } from '../questions/cover.js';
import type { EarlierRows } from '../questions/earlier-rows.js';
import { projected } from '../questions/projection.js';
import { replayed } from '../questions/search.js';
import type { Reason } from '../solvers/budget.js';
import { UsageError } from '../text/errors.js';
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
import { styleFor } from './searching.js';
import { decided } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export interface CoverOptions<V extends ModelValue = boolean> extends AnalysisOptions<V>, ProjectionOptions {
  /** How many values a combination has, from 1 to 6. The default is 2. */
  readonly strength?: number;
  /** Earlier rows. Those that are still valid are kept. */
  readonly start?: readonly Readonly<Model<V>>[];
  /** The most rows. */
  readonly limit?: number;
  /** The same seed gives the same rows. */
  readonly seed?: number;
}

export interface Cover<V extends ModelValue = boolean> extends CoverageJson {
  readonly status: 'sat' | 'unsat' | 'unknown';
  readonly models: readonly Model<V>[];
  /** Whether the models have every possible combination. */
  readonly complete: boolean;
  /** Why it was cut short, if it was. */
  readonly reason?: Reason;
}

/** A few models that together have every possible pair of values. If it is cut short, it gives the rows so far. */
export async function cover<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: CoverOptions<ModelValue> = {},
): Promise<Cover<V>> {
  const known = knownOptions('cover', options, [
    ...analysisKeys,
    ...projectionKeys,
    'strength',
    'start',
    'limit',
    'seed',
  ]);
  checkWholeNumber('strength', known.strength, 1, GREATEST_STRENGTH);
  checkWholeNumber('limit', known.limit, 1);
  checkWholeNumber('seed', known.seed, 0);
  const subject = projected(unwrap(problem, known), checkedProjection(known));
  const start = known.start === undefined ? undefined : earlierRows(known.start);
  const plan = await decided(ask.cover(subject, { ...known, start }));
  const columns = keyColumns(plan.problem, plan.isProjected, { definitions: true });
  const result: Cover<V> = {
    status: plan.status,
    models: plan.models.map((model) => modelObject(columns, model) as Model<V>),
    ...coverageJson(plan.coverage),
    complete: plan.isComplete,
    ...(plan.reason && { reason: plan.reason }),
  };
  const search = replayed(plan);
  return renderable(problem, result, {
    formats: modelFormats,
    flags: ['nested'],
    write: (style) => writeSolution(search, styleFor(search, style, false)),
  });
}

function earlierRows(start: unknown): EarlierRows {
  const models = (Array.isArray(start) ? start : [undefined]).map((model) => {
    const settings = settingsIn(model);
    if (settings) return new Map(settings.map(([name, value]) => [name, value]));
    throw new UsageError("'start' is a list of models, such as the 'models' of an earlier result.");
  });
  const columns = [...new Set(models.flatMap((model) => [...model.keys()]))];
  return { name: 'start', columns, rows: models.map((model) => columns.map((name) => model.get(name))) };
}
