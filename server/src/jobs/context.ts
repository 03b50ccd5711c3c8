/** What a job has to work with. */
import { AddingUp } from '../analysis/linear/adding-up.js';
import { Session } from '../analysis/session.js';
import type { Budget } from '../solvers/budget.js';
import type { CadicalEngine } from '../solvers/cadical.js';
import type { LoadLp } from '../solvers/linear-solver.js';
import type { Resident } from './resident.js';
import type { Question } from './solving.js';

export interface Context {
  readonly engine: CadicalEngine;
  readonly budget: Budget;
  readonly loadLp: LoadLp;
  /** The job's problem, if it is asked through a handle. */
  readonly resident?: Resident;
}

export function open({ logic, assumptions }: Question, { engine, budget, resident }: Context): Session {
  return resident?.session(assumptions, budget) ?? new Session(engine, logic, assumptions, budget);
}

/** A listing gets its own solver, so that the order of the models does not depend on earlier questions. */
export function openListing(
  { logic, assumptions }: Question,
  { engine, budget, resident }: Context,
): Session {
  return new Session(engine, logic, assumptions, budget, resident?.compact);
}

/** Gives the session its verdict, if the solver finds that soon or there is a shortage. */
export async function settled(session: Session, { loadLp }: Context): Promise<AddingUp> {
  const addingUp = new AddingUp(session, loadLp);
  await session.settleBy(addingUp.decide);
  return addingUp;
}
