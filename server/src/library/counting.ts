/** Counting models. */
import { countFormats, countsByLabel } from '../output/models/counts.js';
import * as ask from '../questions/ask.js';
import { projected } from '../questions/projection.js';
import {
  analysisKeys,
  type AnalysisOptions,
  type ModelValue,
  type ProjectionOptions,
  projectionKeys,
} from './options.js';
import { unwrap, type AnyProblem } from './problem.js';
import { checkedProjection } from './projection.js';
import { renderable } from './rendering.js';
import { decided } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export interface CountOptions<V extends ModelValue = boolean> extends AnalysisOptions<V>, ProjectionOptions {}

const countKeys = [...analysisKeys, ...projectionKeys] as const;

/** The exact number of models. Throws `UndecidedError` if it is not found within the limits. */
export async function count(problem: AnyProblem, options: CountOptions<ModelValue> = {}): Promise<bigint> {
  const known = knownOptions('count', options, countKeys);
  return BigInt(await decided(ask.count(projected(unwrap(problem, known), checkedProjection(known)), known)));
}

export interface Counts {
  readonly count: bigint;
  /** For each name, the models in which it is true. A number or a choice has a key for each value: `'plan = pro'`. */
  readonly perVariable: Readonly<Record<string, bigint>>;
}

/** The count, and in how many of the models each variable is true. Throws `UndecidedError` as `count` does. */
export async function countPerVariable(
  problem: AnyProblem,
  options: CountOptions<ModelValue> = {},
): Promise<Counts> {
  const known = knownOptions('countPerVariable', options, countKeys);
  const subject = projected(unwrap(problem, known), checkedProjection(known));
  const shares = await decided(ask.shares(subject, known));
  return renderable(
    problem,
    { count: shares.count, perVariable: Object.fromEntries(countsByLabel(subject.problem, shares)) },
    { formats: countFormats, write: ({ format = 'text' }) => countFormats[format](subject, shares) },
  );
}
