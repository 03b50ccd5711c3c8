/**
 * Conflict-driven clause learning, without restarts. Decide a variable, and propagate the unit clauses. When a clause
 * becomes false, resolve it with the reasons of its literals, latest first, until only one literal of the present level
 * is left: the first unique implication point. That clause follows from the others, so it can be learned. Jump back to
 * the level at which it is a unit clause, and go on from there.
 */
import type { Literal } from '../../cnf/clauses.js';
import { Interrupted } from '../budget.js';
import {
  clausesOfTask,
  TextbookSolver,
  type AlgorithmRun,
  type RunOptions,
  type Steps,
} from './algorithm.js';
import { Decider } from './choices.js';
import { resolvent } from './resolvent.js';
import type { AlgorithmStanding, Clause, ImplicationGraph, NumberedClause, Step } from './steps.js';
import { Trail } from './trail.js';

/** No learned clause is ever forgotten. This many literals take about 500 MB. */
const MOST_LEARNED_LITERALS = 20_000_000;
const MOST_LISTED = 1000;
const MOST_IN_GRAPH = 60;

function start({ task, budget, isTracing, choices }: RunOptions): AlgorithmRun {
  const trail = new Trail(clausesOfTask(task));
  let analysed: Pick<ImplicationGraph, 'conflict' | 'cut'> = {};

  function* steps(): Steps {
    const decider = new Decider(choices, task.cnf.variableCount, trail);
    const counters = { decisions: 0, conflicts: 0 };
    let level = 0;
    let learnedLiterals = 0;
    if (isTracing)
      yield { kind: 'start', clauses: trail.clauses.length, numbered: trail.clauses.slice(0, MOST_LISTED) };
    for (;;) {
      budget.tick();
      const conflict = trail.takeFalseClause();
      if (conflict) {
        counters.conflicts++;
        analysed = { conflict };
        if (isTracing) yield { kind: 'conflict', ...conflict, level };
        if (level === 0) return { status: 'unsat', counters };

        const { clause, uip } = yield* analyse(conflict, level);
        if ((learnedLiterals += clause.length) > MOST_LEARNED_LITERALS) throw new Interrupted('memory');
        if (isTracing) yield { kind: 'learn', number: trail.clauses.length + 1, clause, uip, level };

        level = clause.reduce(
          (highest, literal) => (literal === -uip ? highest : Math.max(highest, trail.levelOf(literal))),
          0,
        );
        trail.undoAbove(level);
        trail.add(clause);
        analysed = {};
        if (isTracing) yield { kind: 'backjump', level, isToSecondHighest: clause.length > 1 };
        continue;
      }
      if (trail.remaining === 0) return { status: 'sat', model: trail.model(), counters };

      const reason = trail.takeUnitClause();
      if (reason) {
        const [literal] = trail.openIn(reason.clause);
        trail.assign({ literal, level, reason });
        if (isTracing) yield { kind: 'propagate', ...reason, literal, level };
        continue;
      }
      const decision = decider.next();
      counters.decisions++;
      trail.assign({ literal: decision.literal, level: ++level });
      if (isTracing) yield { kind: 'decide', ...decision, level, depth: level };
    }
  }

  function* analyse(
    conflict: NumberedClause,
    level: number,
  ): Generator<Step, { clause: Clause; uip: Literal }> {
    let { clause } = conflict;
    const pivots: number[] = [];
    for (let at = trail.entries.length - 1; ; at--) {
      budget.tick();
      const { literal, reason } = trail.entries[at];
      if (!clause.includes(-literal)) continue;
      if (!reason || clause.every((other) => other === -literal || trail.levelOf(other) < level)) {
        analysed = { conflict, cut: { clause, pivots, uip: literal } };
        return { clause, uip: literal };
      }
      const before = clause;
      const pivot = Math.abs(literal);
      clause = resolvent(before, reason.clause, pivot);
      pivots.push(pivot);
      analysed = { conflict, cut: { clause, pivots } };
      if (isTracing) yield { kind: 'resolve', before, reason, pivot, clause };
    }
  }

  function standing(most: number): AlgorithmStanding {
    const { entries, clauses, remaining } = trail;
    const shown = [...clauses.keys()].filter((index) => !trail.isSatisfied(index)).slice(0, most);
    return {
      kind: 'clauses',
      clauses: shown.map((index) => trail.openIn(clauses[index])),
      numbers: shown.map((index) => index + 1),
      remaining,
      assigned: entries.map(({ literal }) => literal),
      graph: {
        nodes: graphNodes(trail, analysed.conflict),
        total: entries.length,
        ...structuredClone(analysed),
      },
    };
  }

  return { steps, standing };
}

/** Of a long trail only the end, and at a conflict only what has led to it. */
function graphNodes({ entries }: Trail, conflict?: NumberedClause): ImplicationGraph['nodes'] {
  if (!conflict || entries.length <= MOST_IN_GRAPH) return entries.slice(-MOST_IN_GRAPH);
  const causes = new Set(conflict.clause);
  const reached = entries.toReversed().filter(({ literal, reason }) => {
    if (!causes.has(-literal)) return false;
    for (const other of reason?.clause ?? []) causes.add(other);
    return true;
  });
  return reached.slice(0, MOST_IN_GRAPH).reverse();
}

export const cdcl = new TextbookSolver('cdcl', start, { encoding: 'small' });
