/** A minimal set of groups of clauses that clash, by deletion. It takes a call for each group, not for each clause. */
import type { Literal } from '../../cnf/clauses.js';
import { reasonIfInterrupted } from '../../solvers/budget.js';
import { type Session, upTo } from '../session.js';
import type { Core } from './core.js';

/** Group `g` has the parts from `starts[g]` up to `starts[g + 1]`. The session must have no model under `given`. */
export function findGroupCore(session: Session, starts: readonly number[], given: readonly Literal[]): Core {
  let core = upTo(starts.length - 1).filter((group) => starts[group] < starts[group + 1]);
  const interruption = reasonIfInterrupted(() => {
    using oracle = session.newOracle(starts.length, (empty) => {
      empty.addAll(session.compact.definitions);
      for (const literal of given) empty.add([literal]);
      for (const group of core)
        for (const clause of session.clausesOf(starts[group], starts[group + 1]))
          empty.add([...clause, -session.selector(group)]);
    });
    /** Returns whether they clash. */
    const narrowTo = (groups: readonly number[]): boolean => {
      if (oracle.solve(groups.map((group) => session.selector(group)))) return false;
      core = groups.filter((group) => oracle.failed(session.selector(group)));
      return true;
    };
    if (!narrowTo(core)) throw new Error('A core was asked of constraints that can hold.');
    for (const group of core.toReversed())
      if (core.includes(group)) narrowTo(core.filter((other) => other !== group));
  });
  return { parts: core, minimal: !interruption };
}
