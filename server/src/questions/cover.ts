/** A few models in which every possible combination of some values appears: pairwise and t-wise test cases. */
import { factorsOf, hasManyValues } from '../analysis/covering/boundary-values.js';
import { combinationCount } from '../analysis/covering/combinations.js';
import type { Counts } from '../analysis/covering/covering-array.js';
import type { Factor } from '../analysis/covering/factors.js';
import type { Model } from '../cnf/clauses.js';
import { DEFAULT_SEED } from '../cnf/random.js';
import { userVariablesAmong, userVariablesOf, type UserVariable } from '../cnf/user-variables.js';
import { userLabelOf, userTotalOf } from '../cnf/variables.js';
import type { Problem } from '../formula/problem.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { Interrupted } from '../solvers/budget.js';
import { grouped, plural, readableNumber } from '../text/wording.js';
import type { Coverage } from './coverage.js';
import { matchRows, type EarlierRows } from './earlier-rows.js';
import { Refusal } from './refusal.js';
import { solutionWith, type Solution } from './search.js';
import { questionOf, type Subject } from './subject.js';

export const DEFAULT_STRENGTH = 2;
export const GREATEST_STRENGTH = 6;

/** The table of combinations takes five bytes for each. */
const MOST_COMBINATIONS = 100_000_000;
const MOST_ROWS = 100_000;
/** A problem with no more than these holds all its variables. */
const MOST_VARIABLES = 50_000;

export interface CoverRequest extends Limits {
  readonly strength?: number;
  readonly seed?: number;
  /** The most rows. */
  readonly limit?: number;
  readonly start?: EarlierRows;
  readonly onProgress?: (rowCount: number, counts: Counts) => void;
}

/** It is complete if it covers all the possible combinations. A `reason` then says that it might have got smaller. */
export interface TestPlan extends Solution {
  readonly coverage: Coverage;
}

/** Ignores the objectives. If it is cut short, it gives the rows that it has. */
export async function cover(subject: Subject, request: CoverRequest): Promise<TestPlan> {
  const { problem, assumptions = [] } = subject;
  const { strength = DEFAULT_STRENGTH, seed = DEFAULT_SEED, limit = Infinity } = request;
  const variables = variablesToCover(problem);
  const width = Math.min(strength, variables.length);
  let factors: readonly Factor[] = factorsOf(problem.logic, variables);
  let counts: Counts = { covered: 0, candidates: checkedSize(factors, width), isSettled: false };
  const earlier = request.start && matchRows(subject, variables, request.start);
  const start = earlier?.rows.map(({ literals }) => literals) ?? [];
  const invalid = new Set<number>();
  const started = performance.now();
  let models: Model[] = [];
  let kept = 0;
  let sizes = { helpers: 0, clauses: 0 };
  let interruption: Interrupted | undefined;
  const question = { ...questionOf(subject), factors, strength: width, seed, limit, start };
  try {
    for await (const event of pool.run('cover', question, request)) {
      if (event.type === 'encoded') sizes = { helpers: event.helpers, clauses: event.clauses };
      else if (event.type === 'factors') factors = event.factors;
      else if (event.type === 'invalid') invalid.add(event.index);
      else if (event.type === 'unsat') {
        counts = { covered: 0, candidates: 0, isSettled: true };
        start.forEach((_, index) => invalid.add(index));
      } else {
        if (event.type === 'added') models.push(...event.models);
        else models = event.models.map((model) => (typeof model === 'number' ? models[model] : model));
        if (event.type === 'added' && event.isGiven) kept += event.models.length;
        counts = event.counts;
        request.onProgress?.(models.length, counts);
      }
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    interruption = error;
  }
  const isComplete = counts.isSettled && counts.covered === counts.candidates;
  return {
    ...solutionWith({ problem, assumptions, goal: 'cover', solverName: 'cadical', seed }, undefined),
    ...sizes,
    models,
    found: models.length,
    status: models.length > 0 ? 'sat' : isComplete ? 'unsat' : 'unknown',
    isComplete,
    reason: interruption?.reason,
    cause: interruption?.cause,
    seconds: (performance.now() - started) / 1000,
    coverage: {
      ...counts,
      strength,
      width,
      boundaries: models.length > 0 ? boundariesOf(problem, factors) : [],
      start: earlier && { kept, dropped: earlier.dropped(invalid), ignoredColumns: earlier.ignoredColumns },
    },
  };
}

function variablesToCover({ variables, logic: { projection } }: Problem): UserVariable[] {
  const chosen = projection && userVariablesAmong(variables, projection);
  const count = chosen?.length ?? userTotalOf(variables);
  if (count <= MOST_VARIABLES) return chosen ?? userVariablesOf(variables, variables.count);
  throw new Refusal(
    `${plural(count, 'variable')} are too many to cover: the limit is ${grouped(MOST_VARIABLES)}.`,
    {
      code: 'too-many-combinations',
      canLowerStrength: false,
    },
  );
}

/** The number of combinations, possible or not. Throws if they are too many. */
function checkedSize(factors: readonly Factor[], strength: number): number {
  const sizes = factors.map(({ values }) => values.length).sort((a, b) => b - a);
  const count = combinationCount(sizes, strength);
  const rows = combinationCount(sizes.slice(0, strength), strength);
  if (count <= MOST_COMBINATIONS && rows <= MOST_ROWS) return count;
  const excess =
    count > MOST_COMBINATIONS
      ? `${readableNumber(String(BigInt(count)))} combinations, and the limit is ${grouped(MOST_COMBINATIONS)}`
      : `so many values that they may need ${grouped(rows)} rows or more, and the limit is ${grouped(MOST_ROWS)}`;
  throw new Refusal(`At strength ${strength}, ${plural(sizes.length, 'variable')} have ${excess}.`, {
    code: 'too-many-combinations',
    canLowerStrength: strength > 1,
  });
}

function boundariesOf({ variables }: Problem, factors: readonly Factor[]): Coverage['boundaries'] {
  return factors
    .filter(({ variable }) => hasManyValues(variable))
    .map(({ variable, values }) => [userLabelOf(variables, variable), values.map(Number)]);
}
