/**
 * The models that only one of two versions has. Such a model satisfies one version and breaks a clause that only
 * the other asserts, so one question to the solver decides each direction.
 */
import type { Model } from '../../cnf/clauses.js';
import { brokenParts } from '../../formula/broken-parts.js';
import { modelTest } from '../../formula/problem.js';
import { reasonIfInterrupted, type Budget } from '../../solvers/budget.js';
import type { CadicalEngine, Oracle } from '../../solvers/cadical.js';
import { upTo } from '../session.js';
import { clausesMissingFrom, encodePair, type EncodedPair, type Pair } from './pair.js';

/** A model of one version that is none of the other. */
export interface Example {
  readonly model: Model;
  /** The parts of the other version that it makes false. */
  readonly broken: readonly number[];
}

/** A direction is `null` if it has no example, and absent until that is known. */
export interface Differences {
  readonly lost?: Example | null;
  readonly gained?: Example | null;
  /** The first difference found, as the solver gave it. Programs know it as `assignment`, so it must not change. */
  readonly witness?: Model;
}

export interface DifferenceQuestion {
  readonly pair: Pair;
  /** How long to look for a gained model after a lost one is found. By then the versions are known to differ. */
  readonly patienceMilliseconds: number;
}

export const directions = {
  lost: { kept: 'first', broken: 'second' },
  gained: { kept: 'second', broken: 'first' },
} as const;
export const THINNING_MILLISECONDS = 1000;

/** Yields each finding as it arrives. A later example takes the place of an earlier one. */
export function* findDifferences(
  engine: CadicalEngine,
  { pair, patienceMilliseconds }: DifferenceQuestion,
  whole: Budget,
): Generator<Differences> {
  const encoded = encodePair(pair);
  const { variableCount } = pair.first;
  let witness: Model | undefined;
  for (const direction of ['lost', 'gained'] as const) {
    const { kept, broken } = directions[direction];
    const checked = (model: Model): Example => {
      const example = { model, broken: Array.from(brokenParts(pair[broken], model)) };
      if (example.broken.length > 0 && modelTest(pair[kept])(model)) return example;
      throw new Error('The solver gave an assignment on which the problems agree.');
    };
    const budget = witness ? whole.atMost(patienceMilliseconds) : whole;
    using oracle = separator(engine, encoded, directions[direction], budget);
    if (!oracle?.solve()) {
      yield { [direction]: null };
      continue;
    }
    const model = oracle.model(variableCount);
    yield { [direction]: checked(model), witness: (witness ??= model) };
    oracle.budget = budget.share(0.1).atMost(THINNING_MILLISECONDS);
    yield { [direction]: checked(thinned(oracle, model)) };
  }
}

/** A solver whose models satisfy `kept` and falsify `broken`. There is none if `kept` has every clause of `broken`. */
function separator(
  engine: CadicalEngine,
  encoded: EncodedPair,
  { kept, broken }: Record<'kept' | 'broken', keyof Pair>,
  budget: Budget,
): Oracle | undefined {
  const targets = clausesMissingFrom(encoded[kept], encoded[broken]);
  if (targets.length === 0) return undefined;
  const oracle = engine.oracle(encoded.variableCount + targets.length, budget);
  try {
    oracle.addAll(encoded.definitions);
    oracle.addAll(encoded[kept]);
    const breakers = upTo(targets.length, encoded.variableCount + 1);
    targets.forEach((clause, index) => clause.forEach((literal) => oracle.add([-breakers[index], -literal])));
    oracle.add(breakers);
    return oracle;
  } catch (error) {
    oracle[Symbol.dispose]();
    throw error;
  }
}

/** Makes as many variables false as it can, since an example is shown as the list of its true variables. */
function thinned(oracle: Oracle, start: Model): Model {
  const variables = upTo(start.length - 1, 1);
  let model = start;
  const negations = (value: number): number[] =>
    variables.filter((variable) => model[variable] === value).map((variable) => -variable);
  for (const variable of variables) oracle.prefer(-variable);
  reasonIfInterrupted(() => {
    while (model.includes(1) && oracle.solve(negations(0), negations(1)))
      model = oracle.model(variables.length);
  });
  return model;
}
