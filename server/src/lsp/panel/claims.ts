/** The claims of the Result tab, under the pins. */
import type { ClaimVerdict } from '../../analysis/consequences/claims.js';
import { withFreeNames, type Problem } from '../../formula/problem.js';
import { claimSummary, claimTally, failureSentence } from '../../output/reasons/claims.js';
import type { ClaimDetail, ClaimList } from '../../protocol/reasons.js';
import type { Params } from '../../protocol/requests.js';
import type { Pin } from '../../protocol/scope.js';
import type { Limits } from '../../questions/asking.js';
import type { Subject } from '../../questions/subject.js';
import { Interrupted } from '../../solvers/budget.js';
import { settleClaims } from '../claims/checking.js';
import { claimViews, timeLimitNames } from '../claims/views.js';
import { Store, type Studied } from '../knowledge/store.js';
import { gridsOf, hasGrids } from './grids.js';
import { reasonsOf } from './reasons.js';
import type { OpenRun } from './runs.js';
import { panelValuesOf } from './values.js';

const MOST_LISTED = 1000;

/** The text's own store holds only what is so without pins. */
function claimsUnder(run: OpenRun, pins: readonly Pin[]): Studied & Subject {
  const store = pins.length === 0 ? run.store : run.remember(claimsUnder, pins, () => new Store());
  return { ...run.under(pins), store };
}

export async function claimList(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<ClaimList> {
  const { problem } = run;
  const known = await settleClaims(claimsUnder(run, pins), limits);
  if (known.reason && known.reason !== 'timeout') throw new Interrupted(known.reason);
  const views = claimViews(problem, known, timeLimitNames.asked);
  return {
    shown: views.slice(0, MOST_LISTED).map(({ range, text, standing }) => ({ range, text, standing })),
    total: views.length,
    failing: views.filter(({ standing }) => standing === 'fails').length,
    allHold: views.every(({ standing }) => standing === 'holds'),
    tally: claimTally(problem, known),
  };
}

/** It need not tell the values, which follow it. */
function summaryBesideModel(problem: Problem, index: number, verdict: ClaimVerdict): string {
  if (!verdict.model) return claimSummary(problem, index, verdict);
  return verdict.holds
    ? 'It holds, for example here:'
    : `${failureSentence(problem, verdict)} A counterexample:`;
}

export async function claimDetail(
  run: OpenRun,
  { pins, index }: Params<'claim'>,
  limits: Limits,
): Promise<ClaimDetail> {
  const { problem } = run.under(pins);
  const { verdicts, reason } = await settleClaims(claimsUnder(run, pins), {
    ...limits,
    only: [index],
    explainsAll: true,
  });
  const verdict = verdicts.get(index);
  if (!verdict) throw new Interrupted(reason ?? 'incomplete');
  const { model, grounds } = verdict;
  const summary = summaryBesideModel(problem, index, verdict);
  return {
    summary: pins.length > 0 ? `Under the pins, ${summary[0].toLowerCase()}${summary.slice(1)}` : summary,
    example: model && {
      model: panelValuesOf(withFreeNames(problem), model),
      moreNames: problem.claims?.freeNames ?? [],
      grids: hasGrids(problem) ? gridsOf(problem, model) : undefined,
    },
    reasons: grounds && reasonsOf(problem, grounds, { claim: problem.claims?.list[index] }),
  };
}
