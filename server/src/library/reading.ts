/** From a text or a file to a problem. */
import { fileURLToPath } from 'node:url';
import { formats } from '../formula/formats.js';
import { pool } from '../jobs/pool.js';
import { goneWarning, matchPins } from '../jobs/saved-pins.js';
import { readPins } from '../language/given/pins.js';
import { readProblem } from '../language/read.js';
import { toDiagnostic, type Diagnostic } from '../text/diagnostic.js';
import { sourceFromText } from '../text/source.js';
import { checkChoice, limitKeys, overridesOf, type Limits, type Model, type ReadOptions } from './options.js';
import { unwrap, wrap, type Problem } from './problem.js';
import { decided } from './undecided.js';
import { warnOfUnknownOptions } from './unknown-options.js';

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
