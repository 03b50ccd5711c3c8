/**
 * Branching on a clause. To satisfy (p ∨ q ∨ r), either p holds; or ¬p and q; or ¬p, ¬q and r. The three calls
 * have one, two and three variables fewer, so on 3-CNF T(n) = T(n−1) + T(n−2) + T(n−3), which is O(1.84ⁿ).
 */
import type { Literal } from '../../cnf/clauses.js';
import {
  clausesOfTask,
  TextbookSolver,
  type AlgorithmRun,
  type RunOptions,
  type Steps,
} from './algorithm.js';
import { Remainder } from './remainder.js';

/** A call that is waiting for the calls on its clause's branches. */
interface Call {
  readonly clause: readonly Literal[];
  readonly assignedBefore: number;
  branchesTried: number;
}

/** How many branches a clause needs. If it has both p and ¬p, no branch after those two can succeed. */
function branchCount(clause: readonly Literal[]): number {
  const earlier = new Set<Literal>();
  return clause.findIndex((literal) => earlier.add(literal).has(-literal)) + 1 || clause.length;
}

function start({ task, budget, isTracing }: RunOptions): AlgorithmRun {
  const clauses = new Remainder(clausesOfTask(task));

  function* steps(): Steps {
    const waiting: Call[] = [];
    if (isTracing) yield { kind: 'start', clauses: clauses.size };
    for (let calls = 1; ; calls++) {
      budget.tick(1 + (clauses.size >> 6));
      if (clauses.size === 0) return { status: 'sat', model: clauses.model(), counters: { calls } };
      if (clauses.emptyClause === undefined) {
        const clause = clauses.rest(clauses.firstSmallestClause());
        waiting.push({ clause, assignedBefore: clauses.assigned.length, branchesTried: 0 });
      } else {
        if (isTracing) yield { kind: 'conflict', clause: clauses.whole(clauses.emptyClause) };
        waiting.length =
          waiting.findLastIndex(({ clause, branchesTried }) => branchesTried < branchCount(clause)) + 1;
      }

      const call = waiting.at(-1);
      if (!call) return { status: 'unsat', counters: { calls } };
      const failed = call.clause.slice(0, call.branchesTried);
      const literals = [
        ...new Set([...failed.map((literal) => -literal), call.clause[call.branchesTried++]]),
      ];
      clauses.undoTo(call.assignedBefore);
      for (const literal of literals) clauses.assign(literal);
      if (isTracing) yield { kind: 'branch', clause: call.clause, literals, depth: waiting.length };
    }
  }

  return { steps, standing: (most) => clauses.standing(most) };
}

export const branching = new TextbookSolver('branching', start);
