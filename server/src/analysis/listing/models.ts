/**
 * Lists models by a depth-first search over the variables, so each comes once without any blocking clause, and
 * memory does not grow with their number. Unit propagation does most of the work. When the search keeps hitting
 * conflicts it asks the solver, which either shows the way to the next model or cuts off the dead branch.
 */
import { literalIn, type Literal, type Model } from '../../cnf/clauses.js';
import { Propagator } from '../counting/propagator.js';
import { upTo, type Session } from '../session.js';
import { FirstFail } from './first-fail.js';

/** The conflicts in a row after which it pays to ask the solver. A search over choices gets further by itself. */
const PATIENCE = { plain: 32, withChoices: 512 };

interface Decision {
  literal: Literal;
  isFlipped: boolean;
  /** The variable's place in the order. Choices come first, and all have the place 0. */
  readonly place: number;
  readonly trailLength: number;
}

/**
 * Each model is checked, differs from the others on the projection, and is overwritten by the next. A model that is
 * known, and may be hard to find again, can be given as `first`.
 */
export function* listModels(session: Session, first?: Model): Generator<Model> {
  const { logic, cnf } = session;
  const propagator = new Propagator(cnf);
  const shown = logic.projection ?? upTo(logic.variableCount, 1);
  const isShown = new Uint8Array(cnf.variableCount + 1);
  for (const variable of shown) isShown[variable] = 1;
  const order = [...shown, ...upTo(cnf.variableCount, 1).filter((variable) => !isShown[variable])];

  const firstFail = new FirstFail(logic, shown);
  const patience = firstFail.hasChoices ? PATIENCE.withChoices : PATIENCE.plain;

  const model = new Uint8Array(logic.variableCount + 1);
  const decisions: Decision[] = [];
  let phases: Model = new Uint8Array(cnf.variableCount + 1);
  phases.set(first ?? []);
  let conflicts = 0;

  const decide = (literal: Literal): boolean => {
    if (propagator.assume(literal)) return true;
    conflicts++;
    firstFail.blame(literal);
    return false;
  };

  const consultSolver = (): boolean => {
    const { oracle } = session;
    if (oracle.solve(decisions.map(({ literal }) => literal))) {
      phases = oracle.model(cnf.variableCount);
      conflicts = 0;
      return true;
    }
    decisions.length = decisions.findLastIndex(({ literal }) => oracle.failed(literal)) + 1;
    return false;
  };

  /** Moves to the next branch that has no conflict. Returns false if there is none. */
  const backtrack = (): boolean => {
    for (let last = decisions.at(-1); last; last = decisions.at(-1)) {
      session.budget.tick();
      if (last.isFlipped) {
        decisions.pop();
        continue;
      }
      propagator.undoTo(last.trailLength);
      last.literal = -last.literal;
      last.isFlipped = true;
      if (decide(last.literal) && (conflicts < patience || consultSolver())) return true;
    }
    return false;
  };

  for (let isOpen = !propagator.isRefuted; isOpen;) {
    let place = decisions.at(-1)?.place ?? 0;
    const chosen = place === 0 ? firstFail.next(propagator, phases) : undefined;
    while (!chosen && place < order.length && propagator.isAssigned(order[place])) place++;
    if (place < order.length) {
      const literal = chosen ?? literalIn(phases, order[place]);
      decisions.push({ literal, isFlipped: false, place, trailLength: propagator.trail.length });
      if (decide(literal)) continue;
    } else {
      for (let variable = 1; variable < model.length; variable++)
        model[variable] = Number(propagator.values[2 * variable] > 0);
      session.check(model);
      session.budget.tick(cnf.clauses.literals.length >> 8);
      yield model;
      conflicts = 0;
      while ((decisions.at(-1)?.place ?? -1) >= shown.length) decisions.pop();
    }
    isOpen = backtrack();
  }
}
