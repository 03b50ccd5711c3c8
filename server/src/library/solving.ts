/** Finding one model. */
import { breakdownJson, type ObjectiveBreakdown } from '../output/models/breakdown.js';
import { keyColumns } from '../output/models/columns.js';
import { modelFormats } from '../output/models/formats.js';
import { scoreJson, type ScoreJson } from '../output/models/scores.js';
import { modelObject, writeSolution } from '../output/models/solution.js';
import { shortageJson, type ShortageJson } from '../output/reasons/shortage.js';
import { traceJson, type TraceJson } from '../output/runs/trace-json.js';
import { traceWriter } from '../output/runs/trace-lines.js';
import { isWorkingFormat, workingFormats } from '../output/runs/working-formats.js';
import * as ask from '../questions/ask.js';
import { type Progress, type Solution, solutionOf } from '../questions/search.js';
import type { Reason } from '../solvers/budget.js';
import { checkedMethod } from './method.js';
import { checkWholeNumber, type Model, type ModelValue } from './options.js';
import type { Problem } from './problem.js';
import { renderable } from './rendering.js';
import { searchFor, searchKeys, styleFor, type SolveOptions } from './searching.js';
import { knownOptions } from './unknown-options.js';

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

/** A model, or a best model, if there is one. */
export async function solve<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: SolveOptions<ModelValue> = {},
): Promise<Answer<V>> {
  const known = knownOptions('solve', options, [...searchKeys, 'trace', 'breakdown']);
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
          { ...styleFor(search, { format, nested }, aux), breakdown },
        );
      checkWholeNumber('step', step, 1);
      const request = { ...known, ...checkedMethod(known), solver: start.solverName };
      const working = ask.working(start, request);
      // A picture shows the solver's state, which the steps lack, so only a handout can do without another run.
      const kept = trace === true && { trace: () => Promise.resolve({ solution, steps }) };
      return workingFormats[format]({ ...working, ...kept }, step && step - 1);
    },
  });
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
