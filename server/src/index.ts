/** The library. Whatever is exported here is public, and has to keep working. docs/library.md describes it. */
import { fileURLToPath } from 'node:url';
import { clauseAt, clauseCount } from './cnf/clauses.js';
import { formats, type Format, type Problem as EngineProblem } from './formula/problem.js';
import { finalClaims } from './jobs/claims.js';
import { compare, withEffects } from './jobs/comparing.js';
import { pool } from './jobs/pool.js';
import {
  assume,
  countOf,
  finalSurveyOf,
  samplingOf,
  sharesOf,
  standingOf,
  variableNamed,
  type Setting,
} from './jobs/questions.js';
import { goneWarning, matchPins } from './jobs/saved-pins.js';
import { Search } from './jobs/search.js';
import { withOutsideClaims } from './language/outside-claims.js';
import type { Overrides } from './language/overrides.js';
import { readPins } from './language/pins-file.js';
import { readProblem } from './language/read.js';
import type { Step } from './output/arguments.js';
import type { Excerpt } from './output/citing.js';
import { claimResults, type ClaimResult } from './output/claims.js';
import { dimacsText, encode, numberedCnf, numberedNames, readableText } from './output/cnf-text.js';
import { keyColumns } from './output/columns.js';
import { equivalenceOf, type Counterexample, type Equivalence } from './output/comparing/json.js';
import { expandedText } from './output/expanded-text.js';
import { explainedAnalyses, explanationOf, type Explanation } from './output/explanation.js';
import { countsByLabel } from './output/per-variable.js';
import { scoreJson } from './output/scores.js';
import { normalForms, simplificationOf, type Simplification } from './output/simplification.js';
import { modelObject } from './output/solution.js';
import { planTable } from './output/tables/plan.js';
import { tableOf, type Table } from './output/tables/rows.js';
import { explainReason } from './output/verdicts.js';
import { whyOf, type Why } from './output/why.js';
import type { ScoreJson } from './protocol.js';
import { Interrupted, type Reason } from './solvers/budget.js';
import { isOneOf, type SolverName } from './solvers/names.js';
import { joinChunks } from './text/byte-writer.js';
import { toDiagnostic, type Diagnostic } from './text/diagnostic.js';
import { SatlensError, UsageError } from './text/errors.js';
import { sourceFromText } from './text/source.js';
import { warnOfUnknownOptions } from './unknown-options.js';

export { SatlensError };
export type {
  ClaimResult,
  Counterexample,
  Diagnostic,
  Equivalence,
  Excerpt,
  Explanation,
  Format,
  Reason,
  Simplification,
  SolverName,
  Step,
  Table,
  Why,
};

/** Work that has no answer: thrown where the result has no `unknown` of its own. */
export class UndecidedError extends SatlensError {
  override readonly name: string = 'UndecidedError';

  constructor(readonly reason: Reason) {
    super(`There is no answer. ${explainReason(reason, "'timeLimit'")}`);
  }
}

/** What `parse` and `load` return, and all the other functions take. */
export interface Problem {
  readonly format: Format;
  /** The names of the variables. One without a name goes by its number. */
  readonly variables: readonly string[];
  /** The warnings and hints from reading it. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The value of each variable, by name. */
export type Model = Record<string, boolean>;

export type Answer =
  /** With objectives it has their values, and a `reason` if it is only the best so far. */
  | ({ readonly status: 'sat'; readonly model: Model; readonly reason?: Reason } & Partial<ScoreJson>)
  | { readonly status: 'unsat'; readonly verified?: true }
  | { readonly status: 'unknown'; readonly reason: Reason };

export interface Cnf {
  readonly variableCount: number;
  readonly clauses: readonly (readonly number[])[];
  /** By DIMACS number, helpers included. */
  readonly names: ReadonlyMap<number, string>;
  toDimacs(): string;
  /** The readable form: `(a or !b) and …`. */
  toString(): string;
}

export interface Limits {
  readonly signal?: AbortSignal;
  /** In seconds. There is none by default. */
  readonly timeLimit?: number;
}

export interface AnalysisOptions extends Limits {
  /** Values that the variables are to have. */
  readonly assume?: Readonly<Model>;
}

export interface SolveOptions extends AnalysisOptions {
  readonly solver?: SolverName;
  /** `PROGRAM ARG… {}`, for any program that answers in the format of the SAT competition. */
  readonly solverCommand?: string;
  /** For the guesses of `linear`. */
  readonly seed?: number;
  /** Asks for any model, where a problem with objectives would get best ones. */
  readonly ignoreObjectives?: boolean;
}

/** A value for a `let`: a number, or its text, such as `'1..5'`. A list is a set, and a list in that a tuple. */
export type Value = number | bigint | string | readonly Value[];

export interface ReadOptions {
  readonly from?: Format;
  /** Replaces the values that `let` gives these names. */
  readonly set?: Readonly<Record<string, Value>>;
}

const limitKeys = ['signal', 'timeLimit'] as const satisfies (keyof Limits)[];
const analysisKeys = ['assume', ...limitKeys] as const satisfies (keyof AnalysisOptions)[];
const solveKeys = [
  'solver',
  'solverCommand',
  'seed',
  'ignoreObjectives',
  ...analysisKeys,
] as const satisfies (keyof SolveOptions)[];

const inners = new WeakMap<Problem, EngineProblem>();

function wrap(inner: EngineProblem): Problem {
  const columns = keyColumns(inner);
  const problem = {
    format: inner.format,
    variables: Array.from({ length: columns.count }, (_, column) => columns.label(column)),
    diagnostics: inner.findings.map((found) => toDiagnostic(inner.source, found)),
  };
  inners.set(problem, inner);
  return problem;
}

function unwrap(problem: Problem, options: AnalysisOptions = {}): ReturnType<typeof assume> {
  const inner = inners.get(problem);
  if (!inner) throw new TypeError("Expected a problem from 'parse' or 'load'.");
  if (options.timeLimit !== undefined && !(options.timeLimit >= 0))
    throw new UsageError("'timeLimit' is a number of seconds, from 0 up.");
  return assume(inner, checkedAssumptions(options.assume ?? {}));
}

/** A caller without types can pass anything, and to ignore it would answer another question. */
function checkedAssumptions(given: Readonly<Model>): Setting[] {
  const settings = Object.entries(given);
  const isRecord = typeof given === 'object' && !(Symbol.iterator in given);
  if (isRecord && settings.every(([, value]) => typeof value === 'boolean')) return settings;
  throw new UsageError("'assume' is an object of names and booleans, such as { a: true, b: false }.");
}

function overridesOf(set: ReadOptions['set'] = {}): Overrides {
  const textOf = (value: Value, brackets: string): string =>
    Array.isArray(value)
      ? brackets[0] + value.map((part: Value) => textOf(part, '()')).join(', ') + brackets[1]
      : String(value);
  if (typeof set !== 'object' || Symbol.iterator in set)
    throw new UsageError("'set' is an object of names and values, such as { n: 12 }.");
  return new Map(Object.entries(set).map(([name, value]) => [name.normalize('NFC'), textOf(value, '{}')]));
}

function checkChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !isOneOf(choices, value))
    throw new UsageError(`'${option}' is one of ${choices.join(', ')}.`);
}

async function decided<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof Interrupted ? new UndecidedError(error.reason) : error;
  }
}

/** Reads a formula, DIMACS, WCNF, DNF or 3SAT text. The content decides which, unless `from` does. */
export function parse(text: string, options: ReadOptions & { name?: string } = {}): Problem {
  warnOfUnknownOptions('parse', options, ['from', 'set', 'name']);
  const { from, set, name = '<text>' } = options;
  if (typeof text !== 'string') throw new TypeError("'parse' takes a string. To read a file, use 'load'.");
  checkChoice('from', from, formats);
  return wrap(readProblem(sourceFromText(text, name), { from, overrides: overridesOf(set) }));
}

/** Reads a file in any supported format and text encoding, plain or packed with gzip, xz or bzip2. */
export async function load(file: string | URL, options: ReadOptions & Limits = {}): Promise<Problem> {
  warnOfUnknownOptions('load', options, ['from', 'set', ...limitKeys]);
  const { from, set, ...limits } = options;
  checkChoice('from', from, formats);
  const path = typeof file === 'string' && !file.startsWith('file://') ? file : fileURLToPath(file);
  return wrap(await decided(pool.result('load', { path, from, overrides: overridesOf(set) }, limits)));
}

/** Reads saved pins, as `--assume-file` does. One whose variable the problem lacks is left out, with a warning. */
export function parsePins(
  problem: Problem,
  text: string,
  options: { name?: string } = {},
): { assume: Model; diagnostics: Diagnostic[] } {
  warnOfUnknownOptions('parsePins', options, ['name']);
  const { problem: inner } = unwrap(problem);
  if (typeof text !== 'string') throw new TypeError("'parsePins' takes a problem and a string.");
  const source = sourceFromText(text, options.name ?? '<pins>');
  const { settings, gone } = matchPins(inner, readPins(source));
  return {
    assume: Object.fromEntries(settings),
    diagnostics: gone.map((pin) => toDiagnostic(source, goneWarning(inner, pin))),
  };
}

/** The Tseitin transformation, `classic` unless another encoding is asked for. */
export function toCnf(problem: Problem, options: { encoding?: 'classic' | 'compact' } = {}): Cnf {
  warnOfUnknownOptions('toCnf', options, ['encoding']);
  const { encoding = 'classic' } = options;
  checkChoice('encoding', encoding, ['classic', 'compact']);
  const encoded = encode(unwrap(problem).problem, encoding);
  const { variableCount, clauses } = numberedCnf(encoded);
  let lists: number[][] | undefined;
  let names: Map<number, string> | undefined;
  return {
    variableCount,
    get clauses() {
      return (lists ??= Array.from({ length: clauseCount(clauses) }, (_, i) =>
        Array.from(clauseAt(clauses, i)),
      ));
    },
    get names() {
      return (names ??= new Map(numberedNames(encoded, true)));
    },
    toDimacs: () => joinChunks(dimacsText(encoded)),
    toString: () => joinChunks(readableText(encoded)),
  };
}

/** The problem as a `.bool` text without values, quantifiers or parameters. */
export function expand(problem: Problem): string {
  return joinChunks(expandedText(unwrap(problem).problem));
}

/** With `verify`, the proof of `unsat` is checked, and one that fails throws a `SatlensError`. */
export async function solve(
  problem: Problem,
  options: SolveOptions & { verify?: boolean } = {},
): Promise<Answer> {
  warnOfUnknownOptions('solve', options, [...solveKeys, 'verify']);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const search = new Search(inner, { ...options, assumptions });
  const [model] = await search.collect();
  const { score, reason } = search;
  if (model) {
    const quality = score && { ...scoreJson(score), ...(!score.isOptimal && { reason }) };
    return { status: 'sat', model: modelObject(keyColumns(inner), model), ...quality };
  }
  return search.status === 'unsat'
    ? { status: 'unsat', ...(search.isVerified && { verified: true }) }
    : { status: 'unknown', reason: search.reason ?? 'incomplete' };
}

/** Every model, or every best model, once, as it is asked for. Throws `UndecidedError` if it has to stop before the last. */
export async function* models(
  problem: Problem,
  options: SolveOptions & { limit?: number } = {},
): AsyncGenerator<Model, void> {
  warnOfUnknownOptions('models', options, [...solveKeys, 'limit']);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const { limit = Infinity } = options;
  if (limit < 1) return;
  const listing = { skip: 0, limit: Math.floor(limit) };
  yield* modelsFrom(new Search(inner, { ...options, assumptions, listing }));
}

/** Models drawn uniformly, with replacement: `limit` of them, or one. Throws `UndecidedError` as `count` does. */
export async function* sample(
  problem: Problem,
  options: AnalysisOptions & { limit?: number; seed?: number } = {},
): AsyncGenerator<Model, void> {
  warnOfUnknownOptions('sample', options, [...analysisKeys, 'limit', 'seed']);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const { limit = 1, seed, signal, timeLimit } = options;
  if (limit < 1) return;
  yield* modelsFrom(samplingOf(inner, { assumptions, limit: Math.floor(limit), seed, signal, timeLimit }));
}

async function* modelsFrom(search: Search): AsyncGenerator<Model, void> {
  const columns = keyColumns(search.problem, search.isProjected, search.coins);
  for await (const progress of search) {
    if (search.score?.isOptimal === false) continue;
    for (const model of progress.type === 'models' ? progress.models : []) {
      if (search.options.signal?.aborted) throw new UndecidedError('cancelled');
      yield modelObject(columns, model);
    }
  }
  if (search.reason) throw new UndecidedError(search.reason);
}

/** The exact number of models. Throws `UndecidedError` if it is not found within the limits. */
export async function count(problem: Problem, options: AnalysisOptions = {}): Promise<bigint> {
  warnOfUnknownOptions('count', options, analysisKeys);
  const { problem: inner, assumptions } = unwrap(problem, options);
  return BigInt(await decided(countOf(inner, { ...options, assumptions })));
}

/** The count, and in how many of the models each variable is true. Throws `UndecidedError` as `count` does. */
export async function countPerVariable(
  problem: Problem,
  options: AnalysisOptions = {},
): Promise<{ count: bigint; perVariable: Record<string, bigint> }> {
  warnOfUnknownOptions('countPerVariable', options, analysisKeys);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const shares = await decided(sharesOf(inner, { ...options, assumptions }));
  return { count: shares.count, perVariable: Object.fromEntries(countsByLabel(inner, shares)) };
}

/** A core and a repair, or the forced variables and the redundant constraints. */
export async function explain(problem: Problem, options?: AnalysisOptions): Promise<Explanation>;
/** Why one variable is forced, or two models that show that it is not. Without a model, the core as above. */
export async function explain(
  problem: Problem,
  options: AnalysisOptions & { why: string },
): Promise<Why | Exclude<Explanation, { status: 'sat' }>>;
export async function explain(
  problem: Problem,
  options: AnalysisOptions & { why?: string } = {},
): Promise<Explanation | Why> {
  warnOfUnknownOptions('explain', options, [...analysisKeys, 'why']);
  const { problem: inner, assumptions } = unwrap(problem, options);
  const asking = { ...options, assumptions };
  try {
    const named = options.why === undefined ? undefined : variableNamed(inner, [options.why, true]);
    const standing = named && (await standingOf(named.problem, named.variable, asking));
    if (named && standing && standing.kind !== 'no model')
      return whyOf(named.problem, named.variable, standing);
  } catch (error) {
    if (error instanceof Interrupted) return { status: 'unknown', reason: error.reason };
    throw error;
  }
  return explanationOf(inner, await finalSurveyOf(inner, explainedAnalyses, asking));
}

/** The verdict of each `prove` and `possible`, with its reason. `claims` are checked in place of the text's own. */
export async function prove(
  problem: Problem,
  options: Limits & { claims?: readonly string[] } = {},
): Promise<{ claims: ClaimResult[] }> {
  warnOfUnknownOptions('prove', options, ['claims', ...limitKeys]);
  const { claims = [] } = options;
  if (!Array.isArray(claims)) throw new UsageError("'claims' is a list of formulas, such as ['a -> b'].");
  let inner = unwrap(problem, options).problem;
  if (claims.length > 0) inner = withOutsideClaims(inner, { claims });
  return { claims: claimResults(inner, await finalClaims(inner, { ...options, explainsAll: true })) };
}

/**
 * What changed from the first problem to the second. Variables are matched by name. Throws `UndecidedError` if it is
 * not known within the limits whether they are equivalent. Counts that take longer than `countTimeLimit` are left out.
 */
export async function equivalent(
  first: Problem,
  second: Problem,
  options: Limits & { countTimeLimit?: number; varnames?: boolean } = {},
): Promise<Equivalence> {
  warnOfUnknownOptions('equivalent', options, ['countTimeLimit', 'varnames', ...limitKeys]);
  const { countTimeLimit } = options;
  if (countTimeLimit !== undefined && !(countTimeLimit >= 0))
    throw new UsageError("'countTimeLimit' is a number of seconds, from 0 up.");
  const comparison = await decided(compare(unwrap(first, options).problem, unwrap(second).problem, options));
  return equivalenceOf(await withEffects(comparison, countTimeLimit));
}

/** The truth table, held whole. Throws `UndecidedError` if it is not done within the limits. */
export async function table(
  problem: Problem,
  options: AnalysisOptions & { steps?: boolean; trueFirst?: boolean } = {},
): Promise<Table> {
  warnOfUnknownOptions('table', options, [...analysisKeys, 'steps', 'trueFirst']);
  const { problem: inner } = unwrap(problem, { timeLimit: options.timeLimit });
  const settings = checkedAssumptions(options.assume ?? {});
  return decided(tableOf(planTable(inner, { ...options, settings }), options));
}

/** A shorter formula, or a normal form. `timeLimit` is 10 seconds by default, and then it is the best so far. */
export async function simplify(
  problem: Problem,
  options: Limits & { to?: 'dnf' | 'cnf' | 'nnf'; dontCare?: string } = {},
): Promise<Simplification> {
  warnOfUnknownOptions('simplify', options, ['to', 'dontCare', ...limitKeys]);
  const { to, dontCare, signal, timeLimit } = options;
  checkChoice('to', to, normalForms);
  if (dontCare !== undefined && typeof dontCare !== 'string')
    throw new UsageError("'dontCare' is a formula, such as 'a and b'.");
  let inner = unwrap(problem, { timeLimit }).problem;
  if (dontCare !== undefined) inner = withOutsideClaims(inner, { dontCare });
  return decided(simplificationOf(inner, to, dontCare !== undefined, { signal, timeLimit }));
}
