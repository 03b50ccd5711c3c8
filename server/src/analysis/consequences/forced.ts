/**
 * The backbone: the literals that every model has. Each literal of a first model is a candidate. Most are settled by a
 * search near that model. For the rest, CaDiCaL is asked for a model that falsifies at least one, with phases set to
 * falsify many. When there is no such model, the remaining candidates are forced.
 */
import { literalIn, type Literal, type Model } from '../../cnf/clauses.js';
import { countedOperands, isCounting, opOf } from '../../formula/formula.js';
import type { Logic } from '../../formula/problem.js';
import { reasonIfInterrupted } from '../../solvers/budget.js';
import { upTo, type Session } from '../session.js';
import { withoutFlippable } from './flipping.js';

export interface Forced {
  /** Ascending by variable. All are forced, even if the list is not complete. */
  readonly literals: readonly Literal[];
  readonly complete: boolean;
}

/**
 * Changing one operand of a counting constraint propagates through all the others. From this width on, local search is
 * tried first.
 */
const WIDE_COUNT = 64;

/** `model` must be the session's model. */
export function findForced(session: Session, model: Model): Forced {
  const proven: Literal[] = [];
  const all = upTo(session.logic.variableCount, 1).map((variable) => literalIn(model, variable));
  const interruption = reasonIfInterrupted(() => {
    const unfixed = withoutFixed(session, all, proven);
    const open = hasWideCount(session.logic) ? withoutFlippable(session, model, unfixed) : unfixed;
    settleByOracle(session, open.length > 0 ? settleNearby(session, open, proven) : [], proven);
  });
  return { literals: proven.sort((a, b) => Math.abs(a) - Math.abs(b)), complete: !interruption };
}

function hasWideCount(logic: Logic): boolean {
  if (logic.kind === 'clauses') return false;
  const { formula } = logic;
  return formula.ops.some(
    (_, node) => isCounting(opOf(formula, node)) && countedOperands(formula, node).length >= WIDE_COUNT,
  );
}

function withoutFixed({ oracle }: Session, candidates: Literal[], proven: Literal[]): Literal[] {
  return candidates.filter((literal) => !(oracle.isFixed(literal) && proven.push(literal)));
}

/** Returns the candidates that were too hard. */
function settleNearby(session: Session, candidates: Literal[], proven: Literal[]): Literal[] {
  const nearby = session.nearbySolver();
  for (const literal of proven) nearby.fix(literal);
  const isSettled = new Uint8Array(session.cnf.variableCount + 1);
  for (const literal of candidates) {
    const canBreak = isSettled[Math.abs(literal)] ? undefined : nearby.attempt([-literal]);
    if (canBreak) for (const variable of nearby.changed) isSettled[variable] = 1;
    else if (canBreak === false) {
      isSettled[Math.abs(literal)] = 1;
      proven.push(literal);
      nearby.fix(literal);
    }
  }
  return candidates.filter((literal) => !isSettled[Math.abs(literal)]);
}

function settleByOracle(session: Session, all: Literal[], proven: Literal[]): void {
  const { oracle } = session;
  try {
    for (let candidates = all; (candidates = withoutFixed(session, candidates, proven)).length > 0;) {
      const opposites = candidates.map((literal) => -literal);
      for (const literal of opposites) oracle.prefer(literal);
      if (!oracle.solve([], opposites)) {
        for (const literal of candidates) proven.push(literal);
        return;
      }
      candidates = candidates.filter((literal) => oracle.holds(literal));
    }
  } finally {
    for (const literal of all) oracle.forgetPreference(Math.abs(literal));
  }
}
