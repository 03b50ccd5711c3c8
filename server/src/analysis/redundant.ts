/**
 * Constraints that the others imply. They are tried from last to first, and one that is found is left out from
 * then on, so all of them can be removed together: of two equal constraints only the later is reported.
 */
import { clauseAt } from '../cnf/clauses.js';
import { reasonIfInterrupted } from '../solvers/budget.js';
import { lastAtMost } from '../text/int-list.js';
import { findCore } from './core.js';
import { upTo, type Session } from './session.js';

export interface Redundant {
  /** Ascending. */
  readonly constraints: readonly number[];
  readonly complete: boolean;
}

function clausesOfConstraint(session: Session, constraint: number): Int32Array[] {
  const { constraintStarts } = session.compact;
  return session.clausesOf(constraintStarts[constraint], constraintStarts[constraint + 1]);
}

export function findRedundant(session: Session): Redundant {
  const count = session.compact.constraintStarts.length - 1;
  const found = new Set<number>();
  // A call costs time for each selector, so only a block of constraints has them, and each block gets a new solver.
  const blockSize = Math.max(128, Math.ceil(Math.sqrt(count)));
  const interruption = reasonIfInterrupted(() => {
    for (let end = count; end > 0; end -= blockSize)
      searchBlock(session, Math.max(0, end - blockSize), end, found);
  });
  return { constraints: [...found].sort((a, b) => a - b), complete: !interruption };
}

function searchBlock(session: Session, first: number, end: number, found: Set<number>): void {
  const { definitions, assertions, constraintStarts, partStarts } = session.compact;
  using oracle = session.newOracle(end - first, (fresh) => {
    fresh.addAll(definitions);
    for (const literal of session.assumptions) fresh.add([literal]);
    for (let constraint = 0; constraint < constraintStarts.length - 1; constraint++) {
      if (found.has(constraint)) continue;
      const isInBlock = constraint >= first && constraint < end;
      for (
        let i = partStarts[constraintStarts[constraint]];
        i < partStarts[constraintStarts[constraint + 1]];
        i++
      ) {
        const clause = clauseAt(assertions, i);
        fresh.add(isInBlock ? [...clause, -session.selector(constraint - first)] : clause);
      }
    }
  });
  const undecided = upTo(end - first).map((index) => session.selector(index));
  for (let constraint = end - 1; constraint >= first; constraint--) {
    const selector = session.selector(constraint - first);
    undecided.pop();
    const canBreak = (clause: Int32Array): boolean =>
      oracle.solve([...clause.map((literal) => -literal), ...undecided]);
    const isImplied = !clausesOfConstraint(session, constraint).some(canBreak);
    if (isImplied) found.add(constraint);
    oracle.add([isImplied ? -selector : selector]);
  }
}

/** Constraints, none of them redundant, that together imply a redundant one. */
export function impliersOf(session: Session, constraint: number, { constraints }: Redundant): number[] {
  const { constraintStarts } = session.compact;
  const constraintOf = (part: number): number => lastAtMost(constraintStarts, part);
  const isRedundant = new Set(constraints);
  const kept = upTo(session.partCount).filter((part) => !isRedundant.has(constraintOf(part)));
  const parts = clausesOfConstraint(session, constraint).flatMap((clause) => {
    const core = findCore(session, [...session.assumptions, ...clause.map((literal) => -literal)], kept);
    session.budget.check();
    return core.parts;
  });
  return [...new Set(parts.map(constraintOf))].sort((a, b) => a - b);
}
