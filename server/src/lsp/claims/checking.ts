/** Checks claims for any view. What one view has found out, the next does not search for again. */
import type { ClaimVerdict } from '../../analysis/consequences/claims.js';
import type { Problem } from '../../formula/problem.js';
import * as ask from '../../questions/ask.js';
import type { Ending } from '../../questions/asking.js';
import type { ClaimsKnown, ProveRequest } from '../../questions/prove.js';
import type { Subject } from '../../questions/subject.js';
import type { Reason } from '../../solvers/budget.js';
import type { Known, Studied } from '../knowledge/store.js';

export function claimsKnown(
  problem: Problem,
  { verdicts }: Known,
  ending: Ending = { isFinal: false },
): ClaimsKnown {
  const isFinal = ending.isFinal || verdicts.size === (problem.claims?.list.length ?? 0);
  return { verdicts, isFinal, reason: ending.reason };
}

/** Whether it has its model or its argument, where it needs one. */
export function isAnswered(verdict: ClaimVerdict | undefined, explainsAll = false): boolean {
  if (!verdict) return false;
  const needsGrounds =
    !verdict.model && (verdict.vacuous ? verdict.vacuous !== 'empty' : explainsAll || !verdict.holds);
  return !needsGrounds || verdict.grounds?.argument !== undefined;
}

export async function settleClaims(
  { problem, store, assumptions }: Studied & Subject,
  asking: ProveRequest,
): Promise<ClaimsKnown> {
  const list = problem.claims?.list ?? [];
  const { verdicts } = store.known;
  const only = (asking.only ?? [...list.keys()]).filter(
    (index) => index in list && !isAnswered(verdicts.get(index), asking.explainsAll),
  );
  let reason: Reason | undefined;
  if (only.length > 0)
    for await (const known of ask.prove({ problem, assumptions }, { ...asking, only })) {
      store.learnClaims(known.verdicts);
      reason = known.reason;
    }
  return claimsKnown(problem, store.known, { isFinal: true, reason });
}
