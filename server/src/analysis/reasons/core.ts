/**
 * A minimal unsatisfiable core, by deletion: leave one part out, and keep it only if the rest can then hold.
 * Two things save calls. An unsatisfiable answer names the parts that it needed, and all others go at once (core
 * refinement). A satisfiable one often shows more parts to be needed (see rotation.ts).
 */
import type { Literal } from '../../cnf/clauses.js';
import { wholeCnf } from '../../formula/compact.js';
import { Interrupted, reasonIfInterrupted } from '../../solvers/budget.js';
import type { Oracle } from '../../solvers/cadical.js';
import { upTo, type Session } from '../session.js';
import { rotator } from './rotation.js';

export interface Core {
  /** Ascending. They cannot hold together with the literals that were given. */
  readonly parts: readonly number[];
  /** Whether without any one of them the rest can. */
  readonly minimal: boolean;
}

/** For each question about a clash that only adding up could show. */
export const CONFLICTS_BESIDE_SHORTAGE = 10_000;

/**
 * `parts` and `given` must be unsatisfiable together. With `conflicts`, the solver is not asked to show that, and the
 * search ends at the first question that takes more.
 */
export function findCore(
  session: Session,
  given: readonly Literal[] = session.assumptions,
  parts: readonly number[] = upTo(session.partCount),
  conflicts?: number,
): Core {
  // Indices into `parts`.
  const needed = new Set<number>();
  let undecided = upTo(parts.length);
  const selectors = (indices: readonly number[]): Literal[] =>
    indices.map((index) => session.selector(index));

  const interruption = reasonIfInterrupted(() => {
    using oracle = session.oracleWithSelectors(parts);
    for (const literal of given) oracle.add([literal]);
    const refine = (assumed: readonly number[]): void => {
      const kept = new Set(assumed.filter((index) => oracle.failed(session.selector(index))));
      const dropped = undecided.filter((index) => !kept.has(index));
      undecided = [...kept];
      for (const selector of selectors(dropped)) oracle.add([-selector]);
    };
    if (conflicts === undefined) {
      if (oracle.solve(selectors(undecided)))
        throw new Error('A core was asked of constraints that can hold.');
      refine(undecided);
    }

    const indexOfPart = new Map(undecided.map((index) => [parts[index], index]));
    const rotate = rotator(session, [...indexOfPart.keys()], given);
    while (undecided.length > 0) {
      const rest = undecided.slice(0, -1);
      if (!solveWithin(oracle, selectors(rest), conflicts)) {
        refine(rest);
        continue;
      }
      const open = new Set(undecided.map((index) => parts[index]));
      const found = rotate(oracle.model(session.compact.variableCount), parts[undecided[rest.length]], {
        isKept: (part) => open.has(part) || needed.has(indexOfPart.get(part) ?? -1),
        isOpen: (part) => open.has(part),
      }).map((part) => indexOfPart.get(part) ?? -1);
      for (const index of found) needed.add(index);
      undecided = undecided.filter((index) => !needed.has(index));
      for (const selector of selectors(found)) oracle.add([selector]);
    }
  });
  const core = [...needed, ...undecided].map((index) => parts[index]);
  return { parts: core.sort((a, b) => a - b), minimal: !interruption };
}

/** Throws `Interrupted` if there is a limit on the conflicts, and they do not tell. */
export function solveWithin(oracle: Oracle, assumptions: readonly Literal[], conflicts?: number): boolean {
  const isSatisfiable =
    conflicts === undefined ? oracle.solve(assumptions) : oracle.attempt(assumptions, conflicts);
  if (isSatisfiable === undefined) throw new Interrupted('incomplete');
  return isSatisfiable;
}

export interface Clash {
  /** In the order given. The problem has no model under these. */
  readonly assumptions: readonly Literal[];
  /** Whether without any one of them it has. */
  readonly minimal: boolean;
}

/**
 * The assumptions to blame in a session without a model, by deletion. They are tried against the whole problem: one
 * core may need two of them where another needs only one.
 */
export function clashingAssumptions(session: Session): Clash {
  let clashing = session.assumptions;
  if (clashing.length === 0) return { assumptions: [], minimal: true };
  // Assuming both values is the user's mistake, which is more useful to report than any conflict in the problem.
  const assumed = new Set(clashing);
  const both = clashing.find((literal) => assumed.has(-literal));
  if (both !== undefined) return { assumptions: [both, -both], minimal: true };

  const interruption = reasonIfInterrupted(() => {
    using oracle = session.newOracle(0, (empty) => empty.addAll(wholeCnf(session.compact).clauses));
    const narrowTo = (candidates: readonly Literal[]): void => {
      if (!oracle.solve(candidates)) clashing = candidates.filter((literal) => oracle.failed(literal));
    };
    narrowTo(clashing);
    for (const assumption of session.assumptions)
      if (clashing.includes(assumption)) narrowTo(clashing.filter((other) => other !== assumption));
  });
  return { assumptions: clashing, minimal: !interruption };
}
