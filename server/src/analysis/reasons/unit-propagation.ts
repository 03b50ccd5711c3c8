/**
 * Unit propagation from given values, to find a short way from them to a conflict. It goes breadth first, and takes up
 * the problem's own unit clauses last, so that a literal gets a reason that is near the given ones. It goes on after a
 * conflict, since a later one may be shorter, or may start from the given values where the first did not.
 */
import { clauseAt, clauseCount, type Literal } from '../../cnf/clauses.js';
import { clausesWith, findOccurrences, slotOf } from '../../cnf/occurrences.js';
import { wholeCnf, type Compact } from '../../formula/compact.js';
import type { Budget } from '../../solvers/budget.js';
import { lastAtMost } from '../../text/int-list.js';

/** These parts cannot hold together with these of the given literals. */
export interface Conflict {
  readonly parts: readonly number[];
  readonly given: readonly Literal[];
}

const GIVEN = -1;

/** `given` has each variable at most once. */
export function conflictFrom(compact: Compact, given: Int32Array, budget: Budget): Conflict | undefined {
  const cnf = wholeCnf(compact);
  const { clauses, variableCount } = cnf;
  const occurrences = findOccurrences(cnf);
  const isTrue = new Uint8Array(2 * variableCount + 2);
  const reasons = new Int32Array(variableCount + 1).fill(GIVEN);
  /** The clauses behind each value. One that is used twice counts twice. */
  const costs = new Float64Array(variableCount + 1);
  const restsOnGiven = new Uint8Array(variableCount + 1);
  /** The literals of each clause that propagation has not yet passed as false. */
  const remaining = clauses.offsets.subarray(1).map((end, clause) => end - clauses.offsets[clause]);
  const queue = Array.from(given);
  let best: { clause: number; cost: number; isFromGiven: boolean } | undefined;

  const visit = (clause: number): void => {
    let open = 0;
    let cost = 1;
    let isFromGiven = false;
    for (const literal of clauseAt(clauses, clause)) {
      if (isTrue[slotOf(literal)]) return;
      if (isTrue[slotOf(-literal)]) {
        cost += costs[Math.abs(literal)];
        isFromGiven ||= restsOnGiven[Math.abs(literal)] === 1;
      } else if (open !== 0 && open !== literal) return;
      else open = literal;
    }
    if (open === 0) {
      if (!best || (isFromGiven === best.isFromGiven ? cost < best.cost : isFromGiven))
        best = { clause, cost, isFromGiven };
      return;
    }
    isTrue[slotOf(open)] = 1;
    reasons[Math.abs(open)] = clause;
    costs[Math.abs(open)] = cost;
    restsOnGiven[Math.abs(open)] = Number(isFromGiven);
    queue.push(open);
  };
  let next = 0;
  const propagate = (): void => {
    for (; next < queue.length; next++) {
      budget.tick();
      for (const clause of clausesWith(occurrences, -queue[next]))
        if (--remaining[clause] <= 1) visit(clause);
    }
  };

  for (const literal of given) isTrue[slotOf(literal)] = restsOnGiven[Math.abs(literal)] = 1;
  propagate();
  for (let clause = 0; clause < remaining.length; clause++) if (remaining[clause] <= 1) visit(clause);
  propagate();
  if (!best) return undefined;

  const used = new Set([best.clause]);
  const starts = new Set<Literal>();
  for (const clause of used) {
    for (const literal of clauseAt(clauses, clause)) {
      const reason = reasons[Math.abs(literal)];
      if (reason === GIVEN) starts.add(-literal);
      else used.add(reason);
    }
  }
  const assertions = [...used].map((clause) => clause - clauseCount(compact.definitions));
  const parts = assertions.flatMap((index) => (index < 0 ? [] : lastAtMost(compact.partStarts, index)));
  return { parts: [...new Set(parts)].sort((a, b) => a - b), given: [...starts] };
}
