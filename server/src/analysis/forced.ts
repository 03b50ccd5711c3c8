/**
 * The backbone: the literals that every model has. Each literal of a first model is a candidate. The solver is
 * asked for a model that breaks at least one, and steered to break many; when there is none, the rest are forced.
 */
import { literalIn, type Literal, type Model } from '../cnf/clauses.js';
import { reasonIfInterrupted } from '../solvers/budget.js';
import { upTo, type Session } from './session.js';

export interface Forced {
  /** Ascending by variable. All are forced, even if the list is not complete. */
  readonly literals: readonly Literal[];
  readonly complete: boolean;
}

export function findForced(session: Session, model: Model): Forced {
  const { oracle } = session;
  const proven: Literal[] = [];
  let candidates = upTo(session.logic.variableCount, 1).map((variable) => literalIn(model, variable));
  const takeFixed = (): void => {
    candidates = candidates.filter((literal) => !(oracle.isFixed(literal) && proven.push(literal)));
  };
  const interruption = reasonIfInterrupted(() => {
    for (takeFixed(); candidates.length > 0; takeFixed()) {
      const opposites = candidates.map((literal) => -literal);
      for (const literal of opposites) oracle.prefer(literal);
      if (!oracle.solve([], opposites)) {
        for (const literal of candidates) proven.push(literal);
        return;
      }
      candidates = candidates.filter((literal) => oracle.holds(literal));
    }
  });
  for (let variable = 1; variable <= session.logic.variableCount; variable++)
    oracle.forgetPreference(variable);
  return { literals: proven.sort((a, b) => Math.abs(a) - Math.abs(b)), complete: !interruption };
}
