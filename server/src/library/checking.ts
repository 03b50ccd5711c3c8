/** What the editor does for a text: its diagnostics and its formatting. */
import { checkOverrides } from '../language/given/overrides.js';
import { formatted, hasErrors, readInput, settableNames, type InputFile } from '../language/read.js';
import { checkFormats } from '../output/findings/check-formats.js';
import { checkOf } from '../output/findings/checking.js';
import { checkCodes } from '../output/findings/ci/policy.js';
import { diagnosticOf } from '../output/findings/placed-findings.js';
import * as ask from '../questions/ask.js';
import { deadlineOf } from '../questions/asking.js';
import { Budget } from '../solvers/budget.js';
import { joinChunks } from '../text/byte-writer.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { UsageError } from '../text/errors.js';
import { ownSource } from '../text/places.js';
import type { Source } from '../text/source.js';
import { readingOf } from './given-files.js';
import { checkSeconds, limitKeys, parseKeys, type Limits, type ParseOptions } from './options.js';
import { hiddenIn, type AnyProblem } from './problem.js';
import { sourceOf } from './reading.js';
import { renderable } from './rendering.js';
import { TIME_LIMIT } from './undecided.js';
import { knownOptions } from './unknown-options.js';

/** The options of `parse` are for a text. A problem has its own. */
export type CheckOptions = ParseOptions & Limits;

function keysFor(input: string | AnyProblem): readonly (keyof ParseOptions)[] {
  return typeof input === 'string' ? parseKeys : [];
}

/** A problem does not keep its tokens and statements, so its text is read again. */
function open(input: string | AnyProblem, options: CheckOptions): { source: Source; file: InputFile } {
  const budget = (): Budget => new Budget(deadlineOf(options));
  if (typeof input !== 'string') {
    const { inner, from } = hiddenIn(input);
    const source = ownSource(inner.source);
    return {
      source,
      file: readInput(source, { from, overrides: inner.overrides, linked: inner.linked, budget }),
    };
  }
  const source = sourceOf(input, options);
  const reading = readingOf(source, options);
  const file = readInput(source, { ...reading, budget });
  if (!hasErrors(file)) checkOverrides(reading.overrides, settableNames(file));
  return { source, file };
}

/** All diagnostics, with those of the analyses and the claims. The errors of a text are among them, and are not thrown. */
export async function check(input: string | AnyProblem, options: CheckOptions = {}): Promise<Diagnostic[]> {
  const known = knownOptions('check', options, [...keysFor(input), ...limitKeys]);
  checkSeconds('timeLimit', known.timeLimit);
  const { source, file } = open(input, known);
  const checked = checkOf(source, file, await ask.check(source, file, known), TIME_LIMIT);
  return renderable(input, checked.findings.map(diagnosticOf), {
    formats: checkFormats,
    flags: ['strict', 'failOn'],
    write({ format = 'text', strict, failOn = [] }) {
      if (!Array.isArray(failOn)) throw new UsageError("'failOn' is a list of codes, such as ['redundant'].");
      checkCodes(failOn.map(String));
      return checkFormats[format]([checked], { strict, failOn });
    },
  });
}

/** The text as `satlens fmt` writes it. Throws a `SatlensError` if it has errors. */
export function format(input: string | AnyProblem, options: ParseOptions = {}): string {
  const { source, file } = open(input, knownOptions('format', options, keysFor(input)));
  return joinChunks(formatted(source, file));
}
