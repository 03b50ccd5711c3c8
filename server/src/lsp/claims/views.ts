/** Claims as the Testing view and the panel list them. */
import type { ClaimVerdict } from '../../analysis/consequences/claims.js';
import type { Problem } from '../../formula/problem.js';
import { nodesOfType, spanOf } from '../../language/syntax/nodes.js';
import { claimSummary, standingOfClaim, undecidedText } from '../../output/reasons/claims.js';
import { rangeOf } from '../../output/reasons/quotes.js';
import type { ClaimView } from '../../protocol.js';
import type { Ending } from '../../questions/asking.js';
import type { ClaimsKnown } from '../../questions/prove.js';
import { excerptOf, type Source, type Span } from '../../text/source.js';
import type { Snapshot } from '../documents/snapshot.js';
import { claimsKnown } from './checking.js';

/** A summary takes a pass over the variables, so only so many claims that do not hold get theirs unasked. */
export const MOST_SUMMARIES = 100;
const LONGEST_TEXT = 120;

export const timeLimitNames = {
  typing: "the setting 'satlens.analysis.timeLimit'",
  asked: "the setting 'satlens.timeLimit'",
};

const summaries = new WeakMap<ClaimVerdict, string>();

export function summaryOf(problem: Problem, index: number, verdict: ClaimVerdict): string {
  const summary = summaries.get(verdict) ?? claimSummary(problem, index, verdict);
  summaries.set(verdict, summary);
  return summary;
}

function unchecked(source: Source, span: Span): ClaimView {
  return { range: rangeOf(source, span), text: excerptOf(source, span, LONGEST_TEXT), standing: 'unchecked' };
}

/** `timeLimit` names the setting that gives more time. */
export function claimViews(problem: Problem, known: ClaimsKnown, timeLimit: string): ClaimView[] {
  let summarised = 0;
  return (problem.claims?.list ?? []).map(({ span = { start: 0, end: 0 } }, index) => {
    const view = unchecked(problem.source, span);
    const verdict = known.verdicts.get(index);
    const standing = standingOfClaim(verdict);
    if (!verdict)
      return known.isFinal ? { ...view, standing, message: undecidedText(known.reason, timeLimit) } : view;
    if (standing === 'holds') return { ...view, standing };
    const message =
      summarised++ < MOST_SUMMARIES
        ? summaryOf(problem, index, verdict)
        : `This claim ${verdict.vacuous ? 'is vacuous' : 'fails'}. Hover it to see why.`;
    return { ...view, standing, message, hasCounterexample: verdict.model !== undefined };
  });
}

/** A text with an error still has its claims, so that they do not come and go with each half-typed line. */
export function claimsOfSnapshot(snapshot: Snapshot, ending?: Ending): ClaimView[] {
  const { formulaFile: file, source } = snapshot;
  if (!file) return [];
  const { problem } = snapshot;
  if (problem)
    return claimViews(problem, claimsKnown(problem, snapshot.store.known, ending), timeLimitNames.typing);
  return nodesOfType(file, 'Claim')
    .filter(({ first }) => snapshot.has(file.tokens.starts[first]))
    .map((claim) => unchecked(source, spanOf(file, claim)));
}
