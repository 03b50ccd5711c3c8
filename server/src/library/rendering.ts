/**
 * Results are plain data. The function that writes one as its command does is kept in a `WeakMap`, out of the caller's
 * sight.
 */
import { checkFormats } from '../output/findings/check-formats.js';
import { modelFormats } from '../output/models/formats.js';
import { cnfFormats } from '../output/problems/cnf-formats.js';
import { simplificationFormats } from '../output/problems/simplified.js';
import { workingFormats } from '../output/runs/working-formats.js';
import { tableFormats } from '../output/tables/formats.js';
import type { Output } from '../text/byte-writer.js';
import { SatlensError } from '../text/errors.js';
import { checkChoice, namesIn } from './options.js';
import type { AnyProblem } from './problem.js';
import { decided } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export const renderedFormats = namesIn({
  ...modelFormats,
  ...cnfFormats,
  ...tableFormats,
  ...simplificationFormats,
  ...checkFormats,
  ...workingFormats,
});

export interface RenderOptions {
  /** One of the command's formats. The default is the command's too. */
  readonly format?: (typeof renderedFormats)[number];
  /** For a `Cnf`: names the helper variables in the comments too. */
  readonly aux?: boolean;
  /** For a `Cnf`: writes the format `text` on one line. */
  readonly oneLine?: boolean;
  /** For models in the format `json`: writes each family as nested objects. */
  readonly nested?: boolean;
  /** For the format `svg` of an answer: the step to draw, from 1. */
  readonly step?: number;
  /** For a `Table`: writes `T` and `F`. */
  readonly letters?: boolean;
  /** For diagnostics in a format for CI: warnings fail the check too. */
  readonly strict?: boolean;
  /** For the same: the codes that fail the check too. */
  readonly failOn?: readonly string[];
}

type Style<Name> = Omit<RenderOptions, 'format'> & { readonly format?: Name };

interface Renderer<Name extends string> {
  readonly formats: Record<Name, unknown>;
  /** The options that it has besides `format`. */
  readonly flags?: readonly (keyof RenderOptions)[];
  write(style: Style<Name>): Output;
}

/**
 * Keyed by the problem first. A renderer holds the engine's problem, so it must be freed with the caller's problem,
 * even if the result is kept.
 */
const renderers = new WeakMap<object, WeakMap<object, Renderer<string>>>();

/** `check` takes a text too, which cannot be a key. */
function keyOf(problem: AnyProblem | string, result: object): object {
  return typeof problem === 'string' ? result : problem;
}

export function renderable<Result extends object, Name extends string>(
  problem: AnyProblem | string,
  result: Result,
  renderer: Renderer<Name>,
): Result {
  const key = keyOf(problem, result);
  renderers.set(key, (renderers.get(key) ?? new WeakMap<object, Renderer<string>>()).set(result, renderer));
  return result;
}

/** What the command prints for a result, or for the iterator of `models` or `sample`. Of two problems, give the second. */
export async function render(
  problem: AnyProblem | string,
  result: object,
  options: RenderOptions = {},
): Promise<string> {
  const renderer = renderers.get(keyOf(problem, result))?.get(result);
  if (!renderer) {
    throw new TypeError(
      "'render' takes a problem and a result for it, as in render(problem, await solve(problem)). A copy will not do. For 'equivalent', give the second problem.",
    );
  }
  const style = knownOptions('render', options, ['format', ...(renderer.flags ?? [])]);
  checkChoice('format', style.format, namesIn(renderer.formats));
  return decided(stringOf(renderer.write(style)));
}

/** A little below the longest string that Node can make. */
const LONGEST_STRING = 500_000_000;

export async function stringOf(output: Output): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  for await (const chunk of output) {
    if (text.length + chunk.length > LONGEST_STRING)
      throw new SatlensError(
        'The text is too long for a string. Ask for less, or stream it with the command line.',
      );
    text += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
  }
  return text;
}
