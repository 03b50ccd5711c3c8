import { clausesFrom, concatClauses, type Model } from '../../cnf/clauses.js';
import { encodeCompactAnd } from '../../formula/compact.js';
import { objectiveValues } from '../../formula/objectives.js';
import { encodeReaching } from '../../formula/soft-literals.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import type { Goal } from '../optimising/maxsat-state.js';
import { Session } from '../session.js';
import { Cursor } from './cursor.js';
import { listModels } from './models.js';

/** A model that is proven best, with the values of the objectives. */
export interface Optimum {
  readonly model: Model;
  readonly values: readonly bigint[];
}

/** Lists the optimum, and then the other models that are as good. */
export function cursorOnBest(
  engine: CadicalEngine,
  { logic, assumptions, objectives }: Goal,
  { model, values }: Optimum,
  budget: Budget,
): Cursor {
  const [compact, reaching] = encodeCompactAnd(logic, (gates) => encodeReaching(objectives, values, gates));
  const assertions = concatClauses(compact.assertions, clausesFrom(reaching.map((literal) => [literal])));
  const session = new Session(engine, logic, assumptions, budget, { ...compact, assertions });

  function* checked(): Generator<Model> {
    for (const listed of listModels(session, model)) {
      if (objectiveValues(objectives, listed).some((value, i) => value !== values[i]))
        throw new Error('A listed model is not a best one');
      yield listed;
    }
  }

  return new Cursor(session, checked());
}
