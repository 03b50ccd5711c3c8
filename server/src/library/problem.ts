/** Callers hold a plain description of a problem. The engine's own stays hidden, so that it can change. */
import type { Format } from '../formula/formats.js';
import type { Problem as EngineProblem } from '../formula/problem.js';
import { assume } from '../jobs/questions.js';
import { keyColumns } from '../output/models/columns.js';
import { toDiagnostic, type Diagnostic } from '../text/diagnostic.js';
import { UsageError } from '../text/errors.js';
import { checkedAssumptions, type AnalysisOptions } from './options.js';

/** What `parse` and `load` return, and all the other functions take. */
export interface Problem {
  readonly format: Format;
  /** The names of the variables. One without a name goes by its number. */
  readonly variables: readonly string[];
  /** The warnings and hints from reading it. */
  readonly diagnostics: readonly Diagnostic[];
}

const inners = new WeakMap<Problem, EngineProblem>();

export function wrap(inner: EngineProblem): Problem {
  const columns = keyColumns(inner);
  const problem = {
    format: inner.format,
    variables: Array.from({ length: columns.count }, (_, column) => columns.label(column)),
    diagnostics: inner.findings.map((found) => toDiagnostic(inner.source, found)),
  };
  inners.set(problem, inner);
  return problem;
}

export function unwrap(problem: Problem, options: AnalysisOptions = {}): ReturnType<typeof assume> {
  const inner = inners.get(problem);
  if (!inner) throw new TypeError("Expected a problem from 'parse' or 'load'.");
  if (options.timeLimit !== undefined && !(options.timeLimit >= 0))
    throw new UsageError("'timeLimit' is a number of seconds, from 0 up.");
  return assume(inner, checkedAssumptions(options.assume ?? {}));
}
