/** The options that several of the library's functions share, and the checks of all. */
import type { Format } from '../formula/formats.js';
import { settingsIn } from '../language/given/model-file.js';
import type { Setting } from '../questions/subject.js';
import type { Overrides } from '../language/given/overrides.js';
import { isOneOf, type SolverName } from '../solvers/catalog.js';
import { UsageError } from '../text/errors.js';

/** What a variable can be: true or false, a whole number, or a symbol. */
export type ModelValue = boolean | number | string;

/** The value of each variable, by name. */
export type Model<V extends ModelValue = boolean> = Record<string, V>;

export interface Limits {
  readonly signal?: AbortSignal;
  /** In seconds. There is none by default. */
  readonly timeLimit?: number;
}

export interface AnalysisOptions<V extends ModelValue = boolean> extends Limits {
  /** Values that the variables are to have. A key can also be a condition, such as `'seats >= 10': true`. */
  readonly assume?: Readonly<Model<V | boolean>>;
}

export interface ProjectionOptions {
  /** Projects on these variables or families, or on all that have a name, in place of the text's own projection. */
  readonly on?: readonly (string | number)[] | 'named';
  /** Projects on the features of a feature model that are not abstract. */
  readonly ignoreAbstract?: boolean;
}

export interface SolverOptions<V extends ModelValue = boolean> extends AnalysisOptions<V> {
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

export interface InputOptions {
  readonly from?: Format;
  /** Replaces the values that `let` gives these names. */
  readonly set?: Readonly<Record<string, Value>>;
  /** The same from plain values, none of which is parsed: a string is a symbol, an array a list and an object a map. */
  readonly data?: Readonly<Record<string, unknown>>;
}

export interface ParseOptions extends InputOptions {
  /** What diagnostics call the text. Its extension is a hint at the format. */
  readonly name?: string;
  /** All that the text can import and read, by its path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
}

export const parseKeys = ['from', 'set', 'data', 'name', 'files'] as const satisfies (keyof ParseOptions)[];
export const limitKeys = ['signal', 'timeLimit'] as const satisfies (keyof Limits)[];
export const analysisKeys = ['assume', ...limitKeys] as const satisfies (keyof AnalysisOptions)[];
export const projectionKeys = ['on', 'ignoreAbstract'] as const satisfies (keyof ProjectionOptions)[];
export const solverKeys = [
  'solver',
  'solverCommand',
  'seed',
  'ignoreObjectives',
  ...analysisKeys,
] as const satisfies (keyof SolverOptions)[];

/**
 * Throws unless `assume` is an object of values. Ignoring a wrong value from an untyped caller would answer another
 * question.
 */
export function checkedAssumptions(given: Readonly<Model<ModelValue>>): Setting[] {
  const settings = settingsIn(given);
  if (settings) return [...settings];
  throw new UsageError(
    "'assume' is an object of names and values, such as { a: true, x: 3 }. A value is a boolean, a string or a safe integer.",
  );
}

export function overridesOf(set: InputOptions['set'] = {}): Overrides {
  const textOf = (value: Value, brackets: string): string =>
    Array.isArray(value)
      ? brackets[0] + value.map((part: Value) => textOf(part, '()')).join(', ') + brackets[1]
      : String(value);
  if (typeof set !== 'object' || Symbol.iterator in set)
    throw new UsageError("'set' is an object of names and values, such as { n: 12 }.");
  for (const [name, value] of Object.entries(set))
    if (typeof value === 'object' && !Array.isArray(value))
      throw new UsageError(
        `The value of '${name}' in 'set' is an object. Give it in 'data', or as its text, such as '{tent: 1900}'.`,
      );
  return new Map(Object.entries(set).map(([name, value]) => [name.normalize('NFC'), textOf(value, '{}')]));
}

export function checkChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !isOneOf(choices, value))
    throw new UsageError(`'${option}' is one of ${choices.join(', ')}.`);
}

export function checkSeconds(option: string, value: number | undefined): void {
  if (value !== undefined && !(value >= 0))
    throw new UsageError(`'${option}' is a number of seconds, from 0 up.`);
}

export function checkWholeNumber(
  option: string,
  value: number | undefined,
  least: number,
  most?: number,
): void {
  if (value !== undefined && !(Number.isSafeInteger(value) && value >= least && value <= (most ?? value)))
    throw new UsageError(
      `'${option}' is a whole number, from ${least} ${most === undefined ? 'up' : `to ${most}`}.`,
    );
}

/** Its type spells the names out, which keeps the engine's types out of the library's declarations. */
export function namesIn<Name extends string>(table: Record<Name, unknown>): `${Name}`[] {
  return Object.keys(table) as `${Name}`[];
}
