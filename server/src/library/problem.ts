/** Callers hold a plain description of a problem. The engine's own stays hidden, so that it can change. */
import { userVariablesAmong } from '../cnf/user-variables.js';
import { userLabelOf } from '../cnf/variables.js';
import type { Format } from '../formula/formats.js';
import type { Problem as EngineProblem } from '../formula/problem.js';
import { keyColumns } from '../output/models/columns.js';
import { assume } from '../questions/subject.js';
import { toDiagnostic, type Diagnostic } from '../text/diagnostic.js';
import { checkedAssumptions, checkSeconds, type AnalysisOptions, type ModelValue } from './options.js';

declare const valueType: unique symbol;

/** What `parse` and `load` return, and all the other functions take. `V` is what its variables can be. */
export interface Problem<V extends ModelValue = boolean> {
  /** It is never there, and only carries the type. */
  readonly [valueType]?: V;
  readonly format: Format;
  /** The names of the variables. One without a name goes by its number. */
  readonly variables: readonly string[];
  /** The variables that `models`, `sample` and `count` look at, if the text picks some. */
  readonly projection?: readonly string[];
  /** In decimal: the factor that the text asks counts to have. */
  readonly multipliedBy?: string;
  /** The warnings and hints from reading it. */
  readonly diagnostics: readonly Diagnostic[];
}

export type AnyProblem = Problem<ModelValue>;

interface Hidden {
  readonly inner: EngineProblem;
  /** The format that the caller named, for reading the text again. */
  readonly from?: Format;
}

const hidden = new WeakMap<AnyProblem, Hidden>();

export function wrap<V extends ModelValue>(inner: EngineProblem, from: Format | undefined): Problem<V> {
  const columns = keyColumns(inner);
  const { projection, countFactor } = inner.logic;
  const problem = {
    format: inner.format,
    variables: Array.from({ length: columns.count }, (_, column) => columns.label(column)),
    ...(projection && {
      projection: userVariablesAmong(inner.variables, projection).map((variable) =>
        userLabelOf(inner.variables, variable),
      ),
    }),
    ...(countFactor !== undefined && { multipliedBy: String(countFactor) }),
    diagnostics: inner.findings.map((found) => toDiagnostic(inner.source, found)),
  };
  hidden.set(problem, { inner, from });
  return problem;
}

export function hiddenIn(problem: AnyProblem): Hidden {
  const found = hidden.get(problem);
  if (!found) throw new TypeError("Expected a problem from 'parse' or 'load'.");
  return found;
}

export function unwrap(
  problem: AnyProblem,
  options: AnalysisOptions<ModelValue> = {},
): ReturnType<typeof assume> {
  const { inner } = hiddenIn(problem);
  checkSeconds('timeLimit', options.timeLimit);
  return assume(inner, checkedAssumptions(options.assume ?? {}));
}
