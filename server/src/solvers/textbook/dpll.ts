/**
 * Davis, Putnam, Logemann and Loveland. A unit clause leaves no choice, and making a pure literal true can do no
 * harm. When neither applies, try both values of a variable: one of them works if any assignment does.
 */
import type { Literal } from '../../cnf/clauses.js';
import {
  clausesOfTask,
  TextbookSolver,
  type AlgorithmRun,
  type RunOptions,
  type Steps,
} from './algorithm.js';
import { Decider } from './choices.js';
import { Remainder } from './remainder.js';

interface Decision {
  readonly literal: Literal;
  readonly assignedBefore: number;
  hasTriedBoth?: boolean;
}

function start({ task, budget, isTracing, choices }: RunOptions): AlgorithmRun {
  const clauses = new Remainder(clausesOfTask(task));

  function* steps(): Steps {
    const decisions: Decision[] = [];
    const decider = new Decider(choices, task.cnf.variableCount, clauses);
    const counters = { decisions: 0, backtracks: 0 };
    if (isTracing) yield { kind: 'start', clauses: clauses.size };
    for (;;) {
      budget.tick();
      if (clauses.emptyClause !== undefined) {
        if (isTracing) yield { kind: 'conflict', clause: clauses.whole(clauses.emptyClause) };
        decisions.length = decisions.findLastIndex(({ hasTriedBoth }) => !hasTriedBoth) + 1;
        const last = decisions.at(-1);
        if (!last) return { status: 'unsat', counters };
        counters.backtracks++;
        clauses.undoTo(last.assignedBefore);
        last.hasTriedBoth = true;
        clauses.assign(-last.literal);
        if (isTracing) yield { kind: 'backtrack', literal: -last.literal, depth: decisions.length };
        continue;
      }
      if (clauses.size === 0) return { status: 'sat', model: clauses.model(), counters };

      const unit = clauses.takeUnitClause();
      if (unit !== undefined) {
        const [literal] = clauses.rest(unit);
        clauses.assign(literal);
        if (isTracing) yield { kind: 'unit', literal, clause: clauses.whole(unit) };
        continue;
      }
      const pure = clauses.takePureLiteral();
      if (pure !== undefined) {
        clauses.assign(pure);
        if (isTracing) yield { kind: 'pure', literal: pure };
        continue;
      }
      const decision = decider.next();
      counters.decisions++;
      decisions.push({ literal: decision.literal, assignedBefore: clauses.assigned.length });
      clauses.assign(decision.literal);
      if (isTracing) yield { kind: 'decide', ...decision, depth: decisions.length };
    }
  }

  return { steps, standing: (most) => clauses.standing(most) };
}

export const dpll = new TextbookSolver('dpll', start);
