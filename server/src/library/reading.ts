/** From a text or a file to a problem. */
import { theDisk } from '../files/disk.js';
import { formats } from '../formula/formats.js';
import { readPins } from '../language/given/pins.js';
import { readProblem } from '../language/read.js';
import * as ask from '../questions/ask.js';
import { matchPins, pinWarnings } from '../questions/saved-pins.js';
import { toDiagnostic, type Diagnostic } from '../text/diagnostic.js';
import { folderOf } from '../text/paths.js';
import { sourceFromText, type Source } from '../text/source.js';
import { textOfFormula, type Formula } from './formula.js';
import { readingOf, valuesGiven } from './given-files.js';
import {
  checkChoice,
  limitKeys,
  parseKeys,
  type InputOptions,
  type Limits,
  type Model,
  type ModelValue,
  type ParseOptions,
} from './options.js';
import { unwrap, wrap, type AnyProblem, type Problem } from './problem.js';
import { decided } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export interface LoadOptions extends InputOptions, Limits {
  /** The folder that `import` and `read` may not leave. By default it is the file's own. */
  readonly root?: string | URL;
}

export interface Pins {
  readonly assume: Model;
  readonly diagnostics: Diagnostic[];
}

export function sourceOf(text: string, { from, name = '<text>' }: ParseOptions): Source {
  checkChoice('from', from, formats);
  return sourceFromText(text, name);
}

export function pathOf(file: string | URL): string {
  return typeof file === 'string' && !file.startsWith('file://') ? file : theDisk().pathOf(file);
}

/** Reads a formula, DIMACS, WCNF, DNF, 3SAT text or UVL. The content decides which, unless `from` does. */
export function parse<V extends ModelValue = boolean>(
  given: string | Formula,
  options: ParseOptions = {},
): Problem<V> {
  const known = knownOptions('parse', options, parseKeys);
  const text = textOfFormula(given);
  if (text === undefined) throw new TypeError("'parse' takes a string. To read a file, use 'load'.");
  const from = known.from ?? (given === text ? undefined : 'bool');
  const source = sourceOf(text, known);
  return wrap(readProblem(source, readingOf(source, { ...known, from })), from);
}

/** Reads a file in any supported format and text encoding, plain or packed with gzip, xz or bzip2. */
export async function load<V extends ModelValue = boolean>(
  file: string | URL,
  options: LoadOptions = {},
): Promise<Problem<V>> {
  const { from, set, data, root, ...limits } = knownOptions('load', options, [
    'from',
    'set',
    'data',
    'root',
    ...limitKeys,
  ]);
  checkChoice('from', from, formats);
  const path = pathOf(file);
  const folder = root === undefined ? folderOf(path) || '.' : pathOf(root);
  const request = {
    file: path,
    from,
    ...valuesGiven({ set, data }),
    root: { folder, advice: "To allow it, give the option 'root'." },
  };
  return wrap(await decided(ask.load(request, limits)), from);
}

/** Reads saved pins, as `--assume-file` does. One whose variable the problem lacks is left out, with a warning. */
export function parsePins(problem: AnyProblem, text: string, options: Pick<ParseOptions, 'name'> = {}): Pins {
  const { name = '<pins>' } = knownOptions('parsePins', options, ['name']);
  const { problem: inner } = unwrap(problem);
  if (typeof text !== 'string') throw new TypeError("'parsePins' takes a problem and a string.");
  const source = sourceFromText(text, name);
  const matched = matchPins(inner, readPins(source));
  return {
    assume: Object.fromEntries(matched.settings),
    diagnostics: pinWarnings(inner, matched).map((warning) => toDiagnostic(source, warning)),
  };
}
