/** Finding models. */
import { inputFormats } from '../formula/formats.js';
import { breakdownJson, type ObjectiveBreakdown } from '../output/models/breakdown.js';
import { keyColumns } from '../output/models/columns.js';
import { modelFormats } from '../output/models/formats.js';
import { scoreJson, type ScoreJson } from '../output/models/scores.js';
import {
  checkStyle,
  coinsOf,
  modelObject,
  writeSolution,
  type SolutionStyle,
} from '../output/models/solution.js';
import { shortageJson, type ShortageJson } from '../output/reasons/shortage.js';
import { traceJson, type TraceJson } from '../output/runs/trace-json.js';
import { traceWriter } from '../output/runs/trace-lines.js';
import { isWorkingFormat, workingFormats } from '../output/runs/working-formats.js';
import * as ask from '../questions/ask.js';
import { withGoal } from '../questions/feature-model.js';
import { MOST_STEPS } from '../questions/method.js';
import { projected } from '../questions/projection.js';
import {
  type Progress,
  type Search,
  type Solution,
  solutionOf,
  watched,
  type SearchState,
} from '../questions/search.js';
import type { Reason } from '../solvers/budget.js';
import { UsageError } from '../text/errors.js';
import { accepted } from './advice.js';
import { checkedMethod, methodKeys, type MethodOptions } from './method.js';
import {
  analysisKeys,
  checkWholeNumber,
  solverKeys,
  type AnalysisOptions,
  type Model,
  type ModelValue,
  type ProjectionOptions,
  type SolverOptions,
  projectionKeys,
} from './options.js';
import { unwrap, type AnyProblem, type Problem } from './problem.js';
import { checkedProjection } from './projection.js';
import { pathOf } from './reading.js';
import { renderable } from './rendering.js';
import { UndecidedError } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export interface SolveOptions<V extends ModelValue = boolean> extends SolverOptions<V>, MethodOptions {
  /** For a feature model: an attribute, whose sum is to be as small as can be. */
  readonly minimize?: string;
  /** The same, as large as can be. */
  readonly maximize?: string;
  /** Gives the helper variables of the `classic` encoding too. */
  readonly aux?: boolean;
  /** Has the proof of `unsat` checked. One that fails throws a `SatlensError`. */
  readonly verify?: boolean;
  /** The file to which the proof of `unsat` is written, as DRAT. */
  readonly proof?: string | URL;
  /** Adds what each item of each objective adds in the model. */
  readonly breakdown?: boolean;
  /** Gets each line that tells the steps of a textbook solver, which is then `dpll` by default. With `true`, the answer has them in `steps`. */
  readonly trace?: ((line: string) => void) | true;
}

const listingKeys = [...solverKeys, ...methodKeys, 'minimize', 'maximize', 'aux', 'verify', 'proof'] as const;

export type Answer<V extends ModelValue = boolean> = Partial<TraceJson> & Verdict<V>;

type Verdict<V extends ModelValue> =
  /** With objectives it has their values, and a `reason` if it is only the best so far. */
  | ({
      readonly status: 'sat';
      readonly model: Model<V>;
      readonly reason?: Reason;
      readonly breakdown?: readonly ObjectiveBreakdown[];
    } & Partial<ScoreJson>)
  | { readonly status: 'unsat'; readonly verified?: true; readonly shortage?: ShortageJson }
  /** `cause` is the error in a worker, if that is why. */
  | { readonly status: 'unknown'; readonly reason: Reason; readonly cause?: Error };

export function searchFor(
  problem: AnyProblem,
  options: SolveOptions<ModelValue> & ProjectionOptions,
  limit?: number,
): Search {
  const { proof, trace, minimize, maximize } = options;
  if ((minimize !== undefined && maximize !== undefined) || typeof (minimize ?? maximize ?? '') !== 'string')
    throw new UsageError(
      "Give one of 'minimize' and 'maximize', with the name of an attribute, such as 'price'.",
    );
  const { problem: inner, assumptions } = withGoal(
    projected(unwrap(problem, options), checkedProjection(options)),
    options,
  );
  if (trace !== undefined && trace !== true && typeof trace !== 'function')
    throw new UsageError("'trace' is true, or a function that takes each line, such as console.log.");
  if (proof !== undefined && !(proof instanceof URL) && (typeof proof !== 'string' || proof === ''))
    throw new UsageError(
      "'proof' is the path of a file, such as 'proof.drat'. To have a proof checked, use 'verify'.",
    );
  if (proof && assumptions.length > 0)
    throw new UsageError("A proof file refutes the problem alone. Leave out 'assume', or use 'verify'.");
  const proofFile = proof ? { path: pathOf(proof), inputs: [inner.source.name] } : undefined;
  const request = {
    ...options,
    ...checkedMethod(options),
    limit,
    proofFile,
    isTracing: trace !== undefined,
    mostSteps: trace === true ? MOST_STEPS : undefined,
  };
  return accepted(() => ask.solve({ problem: inner, assumptions }, request));
}

export function styleFor(
  { start: { problem } }: Search,
  { format = inputFormats[problem.format].answer, nested }: Partial<SolutionStyle>,
  helpers: boolean | undefined,
): SolutionStyle {
  checkStyle({ format, nested }, "Add format: 'json'.");
  return { format, helpers, nested };
}

/** A model, or a best model, if there is one. */
export async function solve<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: SolveOptions<ModelValue> = {},
): Promise<Answer<V>> {
  const known = knownOptions('solve', options, [...listingKeys, 'trace', 'breakdown']);
  const { aux, trace, breakdown } = known;
  const search = searchFor(problem, known);
  const { start } = search;
  const linesOf = traceWriter(start.problem);
  const history: Progress[] = [];
  const solution = await solutionOf(search, (progress) => {
    if (progress.type !== 'steps' || typeof trace !== 'function') history.push(progress);
    else for (const step of progress.steps) for (const line of linesOf(step)) trace(line);
  });
  const steps = history.flatMap((progress) => (progress.type === 'steps' ? progress.steps : []));
  const answer = {
    ...answerOf(solution, known),
    ...(trace === true && traceJson(start.problem, start.solverName, steps)),
  };
  return renderable(problem, answer as Answer<V>, {
    formats: { ...modelFormats, ...workingFormats },
    flags: ['nested', 'step'],
    write({ format, step, nested }) {
      if (!isWorkingFormat(format))
        return writeSolution(
          { ...search, progress: history },
          {
            ...styleFor(search, { format, nested }, aux),
            breakdown,
            observe: traceIn(start.problem, format),
          },
        );
      checkWholeNumber('step', step, 1);
      const request = { ...known, ...checkedMethod(known), solver: start.solverName };
      return workingFormats[format](ask.working(start, request), step && step - 1);
    },
  });
}

/** Writes the steps among the progress, if the format has room for them. */
function traceIn(
  problem: SearchState['problem'],
  format: SolutionStyle['format'] = inputFormats[problem.format].answer,
): SolutionStyle['observe'] {
  const linesOf = traceWriter(problem);
  const prefix = modelFormats[format].tracePrefix;
  return (progress) =>
    progress.type === 'steps' && prefix !== undefined
      ? progress.steps.flatMap((step) => Array.from(linesOf(step), (line) => `${prefix}${line}\n`))
      : [];
}

export function answerOf(
  solution: Solution,
  { aux: helpers, breakdown }: Pick<SolveOptions, 'aux' | 'breakdown'> = {},
): Answer<ModelValue> {
  const { problem, score, reason, cause } = solution;
  const model = solution.models.at(0);
  if (model) {
    const quality = score && { ...scoreJson(problem, score), ...(!score.isOptimal && { reason }) };
    return {
      status: 'sat',
      model: modelObject(keyColumns(problem, false, { helpers, definitions: true }), model),
      ...quality,
      ...(breakdown && { breakdown: breakdownJson(problem, model) }),
    };
  }
  return solution.status === 'unsat'
    ? {
        status: 'unsat',
        ...(solution.isVerified && { verified: true }),
        ...shortageJson(solution.problem, solution.shortage),
      }
    : { status: 'unknown', reason: reason ?? 'incomplete', ...(cause && { cause }) };
}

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
    ...listingKeys,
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
