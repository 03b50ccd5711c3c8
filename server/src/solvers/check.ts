import { allHold, type Clauses, type Model } from '../cnf/clauses.js';
import { modelTest, type Logic } from '../formula/problem.js';
import { SatlensError } from '../text/errors.js';
import { Interrupted, type Budget } from './budget.js';
import type { Outcome, Solver, Task } from './solver.js';

export class WrongModel extends SatlensError {
  constructor(
    readonly solverName: string,
    readonly model: Model,
  ) {
    super(WrongModel.text(solverName));
  }

  static text(solverName: string, detail = ''): string {
    return `The solver '${solverName}' gave a model that does not satisfy the input, so there is no verdict.${detail} Try another solver.`;
  }
}

/** Returns a function that throws unless a model satisfies the input, and the `extra` clauses too. */
export function modelGuard(logic: Logic, extra: Clauses, solverName: string): (model: Model) => void {
  const satisfies = modelTest(logic);
  return (model) => {
    if (model.length > logic.variableCount && satisfies(model) && allHold(extra, model)) return;
    throw new WrongModel(solverName, model);
  };
}

/** Checks the model of an outcome against the input, and cuts it down to the user's variables. */
export function checked(outcome: Outcome, { logic, extra }: Task, solverName: string): Outcome {
  if (outcome.status !== 'sat') return outcome;
  const model = outcome.model.slice(0, logic.variableCount + 1);
  modelGuard(logic, extra, solverName)(model);
  return { ...outcome, model };
}

export async function solveChecked(solver: Solver, task: Task, budget: Budget): Promise<Outcome> {
  try {
    return checked(await solver.solve(task, budget), task, solver.name);
  } catch (error) {
    if (error instanceof Interrupted) return { status: 'unknown', reason: error.reason };
    throw error;
  }
}
