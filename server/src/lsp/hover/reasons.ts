/** Why: the argument or the lines behind a verdict, and the hovers on a claim and on a line of a core. */
import type { Grounds } from '../../analysis/reasons/why.js';
import {
  markedSpan,
  partSpans,
  type Problem,
  withDisplayNames,
  withFreeNames,
} from '../../formula/problem.js';
import { argumentLines, type Telling, TOO_LONG } from '../../output/reasons/arguments.js';
import { placeOfPart, remarkOn, shortTextOf } from '../../output/reasons/citing.js';
import { type ClaimStanding, standingOfClaim, undecidedText } from '../../output/reasons/claims.js';
import { shortageSentences } from '../../output/reasons/shortage.js';
import { claimLink } from '../../protocol.js';
import { showClaimCommand } from '../../protocol/commands.js';
import { placeText } from '../../text/places.js';
import type { Span } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { isAnswered, settleClaims } from '../claims/checking.js';
import { summaryOf, timeLimitNames } from '../claims/views.js';
import { canRun } from '../commands/table.js';
import type { Snapshot } from '../documents/snapshot.js';
import { shownClaims, shownSurvey } from '../knowledge/views.js';
import { aligned, codeBlock, type Markup, prose, strong, wrapped } from './markup.js';
import type { Note } from './note.js';

export const SECONDS_TO_EXPLAIN = 1;
const MOST_QUOTED = 8;

/** An argument quotes every line that it uses, so the lines stand alone only without one. */
export function groundsParagraphs(
  problem: Problem,
  { parts, argument }: Grounds,
  telling?: Telling,
): Markup[] {
  if (argument && argument !== 'too long')
    return [
      codeBlock(argumentLines(withDisplayNames(withFreeNames(problem)), argument, telling).map(printable)),
    ];
  const quotes = partSpans(problem, parts.slice(0, MOST_QUOTED)).map((span) => [
    placeText(placeOfPart(problem, span)).replace(/\d+$/, ''),
    shortTextOf(problem, span),
    remarkOn(span) ?? '',
  ]);
  return [
    ...(quotes.length > 0
      ? [codeBlock([...aligned(quotes, ' '), ...(parts.length > MOST_QUOTED ? ['…'] : [])])]
      : []),
    ...(argument ? [TOO_LONG] : []),
  ];
}

function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function coreHover(snapshot: Snapshot, offset: number): Note | undefined {
  const core = shownSurvey(snapshot.store.known)?.core;
  if (!(core?.argument || core?.shortage) || !snapshot.problem) return undefined;
  const { problem } = snapshot;
  const span = snapshot
    .cached(core, () => partSpans(problem, core.parts))
    .map(markedSpan)
    .find((part) => covers(part, offset));
  const why = core.shortage
    ? [prose`${shortageSentences(problem, core.shortage).join(' ')}`]
    : core.argument === 'too long'
      ? [TOO_LONG]
      : groundsParagraphs(problem, core);
  return span && { span, paragraphs: [strong('Why there is no model'), ...why] };
}

const headings: Record<ClaimStanding, string> = {
  holds: '✓ Holds',
  fails: '✗ Fails',
  vacuous: 'Vacuous',
  undecided: 'Undecided',
};

export async function claimHover(snapshot: Snapshot, offset: number): Promise<Note | undefined> {
  const problem = snapshot.formulaFile && snapshot.problem;
  const index = problem?.claims?.list.findIndex(({ span }) => span && covers(span, offset)) ?? -1;
  const claim = problem?.claims?.list[index];
  if (!problem || !claim?.span) return undefined;
  const { store } = snapshot;
  const check = (): Promise<unknown> =>
    settleClaims(
      { problem, store },
      {
        signal: snapshot.signal,
        timeLimit: SECONDS_TO_EXPLAIN,
        only: [index],
        explainsAll: true,
      },
    );
  await snapshot.cached(`claim ${index}`, check);
  const verdict = store.known.verdicts.get(index);
  const heading = strong(headings[standingOfClaim(verdict)]);
  if (!verdict) {
    const claims = shownClaims(snapshot);
    const text = claims?.isFinal
      ? undecidedText(claims.reason, timeLimitNames.typing)
      : 'There is no verdict on this claim yet.';
    return { span: claim.span, paragraphs: [heading, text] };
  }
  const { model, holds, grounds } = verdict;
  const summary = summaryOf(problem, index, verdict);
  const title = !model ? 'Show in the panel' : holds ? 'Show the model' : 'Show the counterexample';
  return {
    span: claim.span,
    paragraphs: [
      canRun(snapshot.client, showClaimCommand)
        ? prose`${heading} · ${claimLink(title, snapshot.textDocument.uri, index)}`
        : heading,
      // Only a summary with a model has the user's names in it.
      model ? codeBlock(wrapped(printable(summary)).map((line) => line.trim())) : summary,
      ...(grounds?.minimal
        ? groundsParagraphs(problem, grounds, verdict.vacuous === 'contradiction' ? {} : { claim })
        : []),
      !isAnswered(verdict, true) && 'Finding the whole reason takes too long for a hover.',
    ],
  };
}
