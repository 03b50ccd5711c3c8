/** The claims of the Result tab. */
import { type Problem, withFreeNames } from '../../formula/problem.js';
import { claimSummary, claimTally, undecidedText } from '../../output/reasons/claims.js';
import type { ClaimDetail, RunKnown } from '../../protocol.js';
import type { Limits } from '../../questions/asking.js';
import type { ClaimsKnown } from '../../questions/prove.js';
import { settleClaims } from '../claims/checking.js';
import { claimViews, timeLimitNames } from '../claims/views.js';
import type { OpenRun } from '../runs.js';
import { pictureOfModel } from './grids.js';
import { reasonsOf } from './reasons.js';

const MOST_LISTED = 1000;
/** The whole model follows the summary. */
const MOST_SETTINGS = 4;

export function listedClaims(problem: Problem, known: ClaimsKnown): RunKnown['claims'] {
  return (
    problem.claims && {
      shown: claimViews(problem, known, timeLimitNames.panel).slice(0, MOST_LISTED),
      total: problem.claims.list.length,
      tally: known.isFinal ? claimTally(problem, known) : undefined,
    }
  );
}

export async function checkedClaims(run: OpenRun, limits: Limits): Promise<RunKnown['claims']> {
  return listedClaims(run.problem, await settleClaims(run, limits));
}

export async function claimDetail(run: OpenRun, index: number, limits: Limits): Promise<ClaimDetail> {
  const { problem } = run;
  const { verdicts, reason } = await settleClaims(run, { ...limits, only: [index], explainsAll: true });
  const verdict = verdicts.get(index);
  if (!verdict) return { summary: undecidedText(reason, timeLimitNames.panel) };
  const { model, grounds } = verdict;
  return {
    summary: claimSummary(problem, index, verdict, MOST_SETTINGS),
    ...(model && pictureOfModel(withFreeNames(problem), model)),
    reasons: grounds && reasonsOf(problem, grounds, problem.claims?.list[index]),
  };
}
