/** From a caller's options to a search, and to the style in which it is written. */
import { inputFormats } from '../formula/formats.js';
import { checkStyle, type SolutionStyle } from '../output/models/solution.js';
import * as ask from '../questions/ask.js';
import { withGoal } from '../questions/feature-model.js';
import { MOST_STEPS } from '../questions/method.js';
import { projected } from '../questions/projection.js';
import type { Search } from '../questions/search.js';
import { UsageError } from '../text/errors.js';
import { accepted } from './advice.js';
import { checkedMethod, methodKeys, type MethodOptions } from './method.js';
import { solverKeys, type ModelValue, type ProjectionOptions, type SolverOptions } from './options.js';
import { unwrap, type AnyProblem } from './problem.js';
import { checkedProjection } from './projection.js';
import { pathOf } from './reading.js';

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

/** The options that `solve` and `models` share. */
export const searchKeys = [
  ...solverKeys,
  ...methodKeys,
  'minimize',
  'maximize',
  'aux',
  'verify',
  'proof',
] as const;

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
