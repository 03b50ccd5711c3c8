/** Tries every assignment. With few variables and large sums, as in a knapsack, that beats reasoning in clauses. */
import { holds, literalIn, type Model } from '../../cnf/clauses.js';
import { costOf, objectiveValues, ranksOf } from '../../formula/objectives.js';
import { modelTest } from '../../formula/problem.js';
import type { Oracle } from '../../solvers/cadical.js';
import { upTo } from '../session.js';
import type { Goal, MaxSatState, Strategy } from './maxsat-state.js';

/** The most formula nodes that an enumeration may evaluate, which takes a few seconds. */
const MOST_WORK = 400_000_000;
const POINTS_PER_TURN = 4096;

export function canEnumerate({ logic, objectives }: Goal): boolean {
  const size = (logic.kind === 'formula' ? logic.formula.ops : logic.clauses.literals).length;
  return !logic.coded && 2 ** logic.variableCount * (1 + size + objectives.formula.ops.length) <= MOST_WORK;
}

/** Moves to the next assignment. Returns false after the last. */
function advance(point: Model): boolean {
  let variable = 1;
  while (point[variable] === 1) point[variable++] = 0;
  return variable < point.length && (point[variable] = 1) === 1;
}

export function* enumerate(
  state: MaxSatState,
  oracle: Oracle,
  { logic, assumptions, objectives }: Goal,
): Strategy {
  const satisfies = modelTest(logic);
  const ranks = ranksOf(objectives);
  const point = new Uint8Array(logic.variableCount + 1);
  const items = new Uint8Array(objectives.formula.ops.length);
  let tried = 0;
  do {
    const isModel = assumptions.every((literal) => holds(literal, point)) && satisfies(point);
    if (
      isModel &&
      costOf(ranks, objectiveValues(objectives, point, items)) < state.fixed + state.upperBound
    ) {
      const literals = upTo(logic.variableCount, 1).map((variable) => literalIn(point, variable));
      if (!oracle.solve(literals) || !state.offer(oracle))
        throw new Error('A better model is none in clauses');
    }
    if (++tried % POINTS_PER_TURN !== 0) continue;
    yield;
    oracle.budget.check();
  } while (advance(point));
}
