/** The lines and the argument behind a core, a claim or a forced value, each with its place in the source. */
import type { Grounds } from '../../analysis/reasons/why.js';
import type { Claim } from '../../formula/claims.js';
import { type Problem, withDisplayNames, withFreeNames } from '../../formula/problem.js';
import { sentencesOf } from '../../output/reasons/arguments.js';
import { partQuotes, quoteOf } from '../../output/reasons/quotes.js';
import type { Params, Reasons } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import type { OpenRun } from './runs.js';

/** What is copied or saved has all. */
const MOST_QUOTES = 100_000;

export function reasonsOf(problem: Problem, { parts, minimal, argument }: Grounds, claim?: Claim): Reasons {
  const sentences = sentencesOf(withDisplayNames(withFreeNames(problem)), argument, {
    claim,
    given: 'pinned',
  });
  return {
    quotes: partQuotes(problem, parts.slice(0, MOST_QUOTES)),
    total: parts.length,
    minimal,
    argument: sentences.map(({ indent, text, quote }) => ({
      indent,
      text,
      quote: quote?.span && { range: quoteOf(problem, quote.span).range, text: quote.text },
    })),
  };
}

export async function whyForcedInRun(
  run: OpenRun,
  { pins, name }: Params<'whyForced'>,
  limits: Limits,
): Promise<Reasons | null> {
  const answer = await ask.why(run.under(pins), [name, true], limits);
  return answer?.standing.kind === 'forced' ? reasonsOf(answer.problem, answer.standing.grounds) : null;
}
