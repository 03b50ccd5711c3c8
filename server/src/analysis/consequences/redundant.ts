/**
 * Constraints that the others imply. They are tried from last to first, and one that is found is left out from
 * then on, so all of them can be removed together: of two equal constraints only the later is reported.
 */
import { clauseAt, clauseCount, type Literal } from '../../cnf/clauses.js';
import { reasonIfInterrupted } from '../../solvers/budget.js';
import type { Oracle } from '../../solvers/cadical.js';
import { lastAtMost } from '../../text/int-list.js';
import { findCore } from '../reasons/core.js';
import { upTo, type Session } from '../session.js';

export interface Redundant {
  /** Ascending. */
  readonly constraints: readonly number[];
  readonly complete: boolean;
}

function clausesOfConstraint(session: Session, constraint: number): Int32Array[] {
  const { constraintStarts } = session.compact;
  return session.clausesOf(constraintStarts[constraint], constraintStarts[constraint + 1]);
}

/** The index of a constraint's first assertion. */
function firstClauseOf({ compact }: Session, constraint: number): number {
  return compact.partStarts[compact.constraintStarts[constraint]];
}

/** The session must have a model. The constraints before `first` are not tried. */
export function findRedundant(session: Session, first = 0): Redundant {
  const found = new Set<number>();
  const interruption = reasonIfInterrupted(() => {
    const nearby = session.nearbySolver();
    using blocks = new Blocks(session, found);
    const clauseOf = (constraint: number): number =>
      clauseCount(session.compact.definitions) + firstClauseOf(session, constraint);
    for (let constraint = session.compact.constraintStarts.length - 2; constraint >= first; constraint--) {
      const canBreak = (clause: Int32Array): boolean => {
        const opposites = clause.map((literal) => -literal);
        return nearby.attemptLazily(opposites) ?? blocks.canHoldWithout(constraint, opposites);
      };
      const isImplied = (): boolean => !clausesOfConstraint(session, constraint).some(canBreak);
      if (nearby.without(clauseOf(constraint), clauseOf(constraint + 1), isImplied)) found.add(constraint);
    }
  });
  return { constraints: [...found].sort((a, b) => a - b), complete: !interruption };
}

/**
 * Decides with CaDiCaL what is too hard for the nearby solver. Each selector slows every call, so only one block of
 * constraints has selectors, and each block gets a new solver.
 */
class Blocks implements Disposable {
  private oracle?: Oracle;
  private first = Infinity;
  /** The constraints of the block from here on are switched on or off for good. */
  private end = 0;

  constructor(
    private readonly session: Session,
    private readonly found: ReadonlySet<number>,
  ) {}

  /** The constraints must be asked about from last to first. */
  canHoldWithout(constraint: number, assumptions: Iterable<Literal>): boolean {
    const oracle = this.oracle && constraint >= this.first ? this.oracle : this.loadUpTo(constraint + 1);
    const selectorOf = (other: number): Literal => this.session.selector(other - this.first);
    while (this.end > constraint + 1)
      oracle.add([selectorOf(--this.end) * (this.found.has(this.end) ? -1 : 1)]);
    return oracle.solve([...assumptions, ...upTo(constraint - this.first, this.first).map(selectorOf)]);
  }

  private loadUpTo(end: number): Oracle {
    const { session, found } = this;
    const { definitions, assertions, constraintStarts } = session.compact;
    const count = constraintStarts.length - 1;
    const first = Math.max(0, end - Math.max(128, Math.ceil(Math.sqrt(count))));
    this[Symbol.dispose]();
    this.first = first;
    this.end = end;
    return (this.oracle = session.newOracle(end - first, (fresh) => {
      fresh.addAll(definitions);
      for (const literal of session.assumptions) fresh.add([literal]);
      for (let constraint = 0; constraint < count; constraint++) {
        if (found.has(constraint)) continue;
        const isInBlock = constraint >= first && constraint < end;
        for (let i = firstClauseOf(session, constraint); i < firstClauseOf(session, constraint + 1); i++) {
          const clause = clauseAt(assertions, i);
          fresh.add(isInBlock ? [...clause, -session.selector(constraint - first)] : clause);
        }
      }
    }));
  }

  [Symbol.dispose](): void {
    this.oracle?.[Symbol.dispose]();
    this.oracle = undefined;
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
