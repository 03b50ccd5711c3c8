/** A file of values, in any format that a model comes in. It is read apart from the problem that it is for. */
import type { UserValue } from '../../cnf/user-variables.js';
import type { LabelReading } from '../../cnf/variables.js';
import { fileError, SatlensError } from '../../text/errors.js';
import { textOf, type Source } from '../../text/source.js';
import { plural } from '../../text/wording.js';
import { parseDataFile } from '../grammars/on-demand.js';
import { readPins, type WrittenPin } from './pins.js';
import {
  looksLikeSolverOutput,
  NO_VALUES,
  readSolverOutput,
  whyNoModel,
  type NumberedModel,
} from './solver-output.js';

export interface NamedModel {
  readonly kind: 'names';
  readonly settings: readonly (readonly [label: string, value: UserValue, reading?: LabelReading])[];
  /** Whether it says that it is a model, as a solver's answer does. */
  readonly claimsModel: boolean;
}

export type WrittenModel = (
  NumberedModel | NamedModel | { readonly kind: 'pins'; readonly pins: readonly WrittenPin[] }
) & {
  /** What messages call the file. */
  readonly name: string;
};

/** Whatever can be read as saved pins is read so. */
export function readModel(source: Source): WrittenModel {
  const { name } = source;
  const text = textOf(source);
  if (/^\s*\{/.test(text)) return { ...readJson(name, text), name };
  const isNumeric = looksLikeSolverOutput(text);
  // Only within a comment or brackets can pins have a line that looks like a solver's.
  if (!isNumeric || /\/\*|[[,][ \t]*$/m.test(text)) {
    try {
      return { kind: 'pins', pins: readPins(source), name };
    } catch (error) {
      if (!(error instanceof SatlensError) || (!isNumeric && !isPrintedForPeople(text))) throw error;
    }
  }
  if (!isPrintedForPeople(text)) return { ...readSolverOutput(source), name };
  const message = "This output of 'solve' is not read as a model. Write it with '--format json'.";
  throw fileError(name, 'unsupported-format', message);
}

function isPrintedForPeople(text: string): boolean {
  return /^(satisfiable|optimal|YES)\r?\n/.test(text);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

/** The entries of an object of names and their values: booleans, whole numbers and symbols. */
export function settingsIn(value: unknown): NamedModel['settings'] | undefined {
  const entries = isRecord(value) ? Object.entries(value) : undefined;
  return entries?.every(
    (entry): entry is [string, UserValue] =>
      ['boolean', 'string'].includes(typeof entry[1]) || Number.isSafeInteger(entry[1]),
  )
    ? entries
    : undefined;
}

/** `JSON.parse` tells no place, so the reader of data files is asked for it. */
function notJson(name: string, text: string): SatlensError {
  const fault = parseDataFile(text, 'json');
  if ('format' in fault || !fault.place)
    return fileError(
      name,
      'syntax-error',
      "JSON has no comments, and no comma before a '}' or a ']'. Remove them.",
    );
  return fileError(name, 'syntax-error', fault.message, fault.place);
}

/** The JSON of `solve` or `verify`, or one model on its own. */
function readJson(name: string, text: string): NamedModel {
  let json: Record<string, unknown>;
  try {
    json = JSON.parse(text.trim()) as Record<string, unknown>;
  } catch {
    throw notJson(name, text);
  }
  // An answer without a model can have only strings too.
  const bare = settingsIn(json);
  if (bare && !['sat', 'unsat', 'unknown'].includes(json.status as string))
    return { kind: 'names', settings: bare, claimsModel: false };
  const { status, model, models = [model] } = json;
  const why = typeof status === 'string' && whyNoModel(status);
  if (why) throw fileError(name, 'invalid-value', why);
  const list: unknown[] = Array.isArray(models) ? models : [models];
  if (list.length === 0) throw fileError(name, 'invalid-value', NO_VALUES);
  if (list.length > 1)
    throw fileError(name, 'invalid-value', `The answer has ${plural(list.length, 'model')}. Keep one.`);
  const settings = settingsIn(list[0]);
  if (settings) return { kind: 'names', settings, claimsModel: status !== undefined };
  throw fileError(name, 'invalid-value', 'A model in JSON has names and their values: {"a": true, "x": 3}.');
}
