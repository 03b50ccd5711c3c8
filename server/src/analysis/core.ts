/**
 * A minimal unsatisfiable core, by deletion: leave one part out, and keep it only if the rest can then hold.
 * Two things save calls. An unsatisfiable answer names the parts that it needed, and all others go at once (core
 * refinement). A satisfiable one often shows more parts to be needed (see rotation.ts).
 */
import type { Literal } from '../cnf/clauses.js';
import { reasonIfInterrupted } from '../solvers/budget.js';
import { rotator } from './rotation.js';
import { upTo, type Session } from './session.js';

export interface Core {
  /** Ascending. They cannot hold together with the assumptions. */
  readonly parts: readonly number[];
  /** Whether without any one of them the rest can. */
  readonly minimal: boolean;
}

/** `parts` and `given` must be unsatisfiable together. */
export function findCore(
  session: Session,
  given: readonly Literal[] = session.assumptions,
  parts: readonly number[] = upTo(session.partCount),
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
    if (oracle.solve(selectors(undecided))) throw new Error('A core was asked of constraints that can hold.');
    refine(undecided);

    const indexOfPart = new Map(undecided.map((index) => [parts[index], index]));
    const rotate = rotator(session, [...indexOfPart.keys()], given);
    while (undecided.length > 0) {
      const rest = undecided.slice(0, -1);
      if (!oracle.solve(selectors(rest))) {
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

/** The parts that force a literal, under the session's assumptions. */
export function whyForced(session: Session, literal: Literal): Core {
  return findCore(session, [...session.assumptions, -literal]);
}

/** A minimal set of the session's assumptions that clashes with a core. */
export function clashingAssumptions(session: Session, core: Core): readonly Literal[] {
  let clashing = session.assumptions;
  if (clashing.length === 0) return clashing;
  reasonIfInterrupted(() => {
    using oracle = session.oracleWithSelectors(core.parts);
    core.parts.forEach((_, index) => oracle.add([session.selector(index)]));
    for (const assumption of session.assumptions) {
      const others = clashing.filter((other) => other !== assumption);
      if (!oracle.solve(others)) clashing = others;
    }
  });
  return clashing;
}
