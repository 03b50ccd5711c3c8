import type { Problem } from '../../formula/problem.js';
import { limitWarning, rewritingFormats } from '../../output/problems/rewritten.js';
import type { RewritingFormat, RewritingScope, RewritingView } from '../../protocol/rewriting.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { plural } from '../../text/wording.js';
import type { Export } from '../files/huge-exports.js';

export async function rewritingView(
  problem: Problem,
  { form, isCanonical }: RewritingScope,
  limits: Limits,
): Promise<RewritingView> {
  const rewriting = await ask.rewrite(problem, { ...limits, form, isCanonical });
  return { ...rewriting, warning: limitWarning(rewriting) };
}

export async function rewritingExport(
  problem: Problem,
  { form, isCanonical, format }: RewritingScope & { readonly format: RewritingFormat },
  limits: Limits,
): Promise<Export> {
  const rewriting = await ask.rewrite(problem, { ...limits, form, isCanonical });
  return { output: rewritingFormats[format](rewriting), note: () => plural(rewriting.steps.length, 'step') };
}
