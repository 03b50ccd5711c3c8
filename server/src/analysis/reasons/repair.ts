/**
 * A minimal set of parts whose removal makes the rest satisfiable. Later parts go first, because the newest
 * rule is the likeliest to be wrong.
 */
import { solveWithin, type Core } from './core.js';
import { upTo, type Session } from '../session.js';

const SINGLE_REMOVALS_TO_TRY = 8;

/** Returns nothing if the assumptions contradict each other, which no removal mends. */
export function findRepair(session: Session, core: Core, conflicts?: number): number[] | undefined {
  const parts = upTo(session.partCount);
  using oracle = session.oracleWithSelectors(parts);
  for (const literal of session.assumptions) oracle.add([literal]);
  const holdsWithout = (removed: ReadonlySet<number>): boolean =>
    solveWithin(
      oracle,
      parts.filter((part) => !removed.has(part)).map((part) => session.selector(part)),
      conflicts,
    );

  const single = core.parts.slice(-SINGLE_REMOVALS_TO_TRY).findLast((part) => holdsWithout(new Set([part])));
  if (single !== undefined) return [single];

  const removed = new Set<number>();
  while (!holdsWithout(removed)) {
    const culprit = parts.findLast((part) => !removed.has(part) && oracle.failed(session.selector(part)));
    if (culprit === undefined) return undefined;
    removed.add(culprit);
  }
  for (const part of [...removed]) {
    removed.delete(part);
    if (!holdsWithout(removed)) removed.add(part);
  }
  return [...removed].sort((a, b) => a - b);
}
