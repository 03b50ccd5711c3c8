/**
 * Recursive model rotation. An assignment that breaks exactly one part of an unsatisfiable set proves that the
 * part is needed. Flipping a variable of the broken clause often gives an assignment that breaks exactly one
 * other part, and so on, all without the solver.
 */
import { ClauseBuilder, clauseAt, clauseHolds, holds, type Literal, type Model } from '../../cnf/clauses.js';
import { clausesWith, findOccurrences } from '../../cnf/occurrences.js';
import type { Session } from '../session.js';

interface CoreStatus {
  /** Whether the part is still in the unsatisfiable set. */
  isKept(part: number): boolean;
  /** Whether it is not yet known to be needed. */
  isOpen(part: number): boolean;
}

/** From a model of all kept parts but `broken`, finds parts that are needed: `broken`, and open ones. */
type Rotate = (model: Model, broken: number, status: CoreStatus) => number[];

const HARD = -1;

export function rotator(session: Session, parts: readonly number[], given: readonly Literal[]): Rotate {
  const builder = new ClauseBuilder();
  builder.addAll(session.compact.definitions);
  for (const literal of given) builder.add([literal]);
  const owners = new Array<number>(builder.count).fill(HARD);
  /** Rotation continues only from parts that are a single clause, since one flip is sure to satisfy those. */
  const onlyClauseOf = new Map<number, number>();
  for (const part of parts) {
    const own = session.clausesOf(part, part + 1);
    if (own.length === 1) onlyClauseOf.set(part, builder.count);
    for (const clause of own) {
      builder.add(clause);
      owners.push(part);
    }
  }
  const clauses = builder.build();
  const occurrences = findOccurrences({ variableCount: session.compact.variableCount, clauses });

  return (model, broken, status) => {
    const flip = (literal: Literal): void => void (model[Math.abs(literal)] ^= 1);
    const onlyPartBrokenBy = (literal: Literal): number | undefined => {
      let only: number | undefined;
      for (const clause of clausesWith(occurrences, -literal)) {
        const owner = owners[clause];
        if ((owner !== HARD && !status.isKept(owner)) || clauseHolds(clauses, clause, model)) continue;
        if (owner === HARD || (only !== undefined && only !== owner)) return undefined;
        only = owner;
      }
      return only;
    };
    const literalsOf = (part: number): Literal[] => {
      const clause = onlyClauseOf.get(part);
      return clause === undefined ? [] : Array.from(clauseAt(clauses, clause));
    };

    const needed = new Set([broken]);
    const path = [{ flipped: 0, untried: literalsOf(broken) }];
    while (path.length > 0) {
      const { flipped, untried } = path[path.length - 1];
      const literal = untried.pop();
      if (literal === undefined) {
        if (flipped !== 0) flip(flipped);
        path.pop();
      } else if (!holds(literal, model)) {
        flip(literal);
        const next = onlyPartBrokenBy(literal);
        if (next !== undefined && status.isOpen(next) && !needed.has(next)) {
          needed.add(next);
          path.push({ flipped: literal, untried: literalsOf(next) });
        } else flip(literal);
      }
    }
    return [...needed];
  };
}
