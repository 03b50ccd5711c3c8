/** The lines and the argument behind a core, a claim or a forced value, each with its place in the source. */
import type { Grounds } from '../../analysis/reasons/why.js';
import { type Problem, withDisplayNames, withFreeNames } from '../../formula/problem.js';
import { sentencesOf, type Telling } from '../../output/reasons/arguments.js';
import { partQuotes, quoteOf, rangeOf } from '../../output/reasons/quotes.js';
import {
  bySection,
  sectionsHeading,
  shareOfGroup,
  spanOfGroup,
  titleOf,
} from '../../output/reasons/sections.js';
import type { Params, Reasons } from '../../protocol.js';
import type { SectionsView, SectionView } from '../../protocol/reasons.js';
import type { Scope } from '../../protocol/scope.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import type { ClauseGroup } from '../../questions/sections.js';
import { plural } from '../../text/wording.js';
import type { OpenRun } from './runs.js';

/** What is copied or saved has all. */
const MOST_QUOTES = 100_000;

export function reasonsOf(
  problem: Problem,
  { parts, minimal, argument }: Grounds,
  telling?: Telling,
): Reasons {
  const sentences = sentencesOf(withDisplayNames(withFreeNames(problem)), argument, {
    given: 'pinned',
    ...telling,
  });
  const groups = [...bySection(problem, parts)];
  const sectionOf = groups.flatMap(([, own], section) => own.map(() => section));
  return {
    quotes: partQuotes(problem, parts.slice(0, MOST_QUOTES)).map((quote, i) => ({
      ...quote,
      section: sectionOf.at(i),
    })),
    sections: groups.map(([group, own]) => sectionView(problem, group, shareOfGroup(own.length, group))),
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

function sectionView(problem: Problem, group: ClauseGroup, size: string): SectionView {
  return { range: rangeOf(problem.source, spanOfGroup(problem, group)), text: titleOf(problem, group), size };
}

export async function sectionsUnder(
  run: OpenRun,
  { pins }: Scope,
  limits: Limits,
): Promise<SectionsView | null> {
  const found = await ask.clashingSections(run.under(pins), limits);
  if (!found) return null;
  const sections = found.groups.map((group) =>
    sectionView(run.problem, group, plural(group.end - group.first, 'clause')),
  );
  return { heading: sectionsHeading(found), sections };
}
