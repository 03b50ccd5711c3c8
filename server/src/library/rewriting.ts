import type { Rewriting } from '../analysis/rewriting/rewrite.js';
import { rewritingFormats } from '../output/problems/rewritten.js';
import { normalForms } from '../output/problems/simplified.js';
import * as ask from '../questions/ask.js';
import { checkChoice, limitKeys, type Limits } from './options.js';
import { unwrap, type AnyProblem } from './problem.js';
import { renderable } from './rendering.js';
import { decided } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export interface RewriteOptions extends Limits {
  /** `cnf` by default. */
  readonly to?: (typeof normalForms)[number];
  /** Gives one clause or term for each row of the truth table. */
  readonly canonical?: boolean;
}

/** The steps to a normal form, each with its law. `timeLimit` is 10 seconds by default. */
export async function rewrite(problem: AnyProblem, options: RewriteOptions = {}): Promise<Rewriting> {
  const {
    to = 'cnf',
    canonical,
    ...limits
  } = knownOptions('rewrite', options, ['to', 'canonical', ...limitKeys]);
  checkChoice('to', to, normalForms);
  const request = { ...limits, form: to, isCanonical: canonical };
  const rewriting = await decided(ask.rewrite(unwrap(problem, limits).problem, request));
  return renderable(problem, rewriting, {
    formats: rewritingFormats,
    write: ({ format = 'text' }) => rewritingFormats[format](rewriting),
  });
}
