/** The search that adds up, run by itself, with HiGHS, with a solver that lies, or with none. */
import { readFileSync } from 'node:fs';
import { ArithmeticSearch } from '../../server/src/analysis/optimising/arithmetic-search.js';
import { MaxSatState } from '../../server/src/analysis/optimising/maxsat-state.js';
import { Random } from '../../server/src/cnf/random.js';
import { objectiveValues, ranksOf } from '../../server/src/formula/objectives.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { highsFrom } from '../../server/src/solvers/highs.js';

export const { open: openHighs } = await highsFrom(readFileSync('dist/highs.wasm'));

const ODD_NUMBERS = [0, 1, -1, 0.5, -1 / 3, 1e-12, 1e9, -1e15, 1e300, Infinity, -Infinity, NaN];

/** It spoils points, multipliers and verdicts, some slightly and some wildly. */
export function lyingSolver(seed) {
  const random = new Random(seed);
  const spoiled = (numbers) => {
    const spoil = [
      (each) => each,
      (each) => -each,
      (each) => each * (1 + (random.below(200) - 100) / 1000),
      (each) => (random.below(3) === 0 ? ODD_NUMBERS[random.below(ODD_NUMBERS.length)] : each),
      () => random.below(2001) / 100 - 10,
    ][random.below(5)];
    return numbers.map(spoil);
  };
  return (costs) => {
    const honest = openHighs(costs);
    let rowCount = 0;
    return {
      addRows(rows) {
        rowCount += rows.length;
        honest.addRows(rows);
      },
      solve(bounds) {
        const { point = new Float64Array(costs.length), multipliers = new Float64Array(rowCount) } =
          honest.solve(bounds);
        const status = ['optimal', 'optimal', 'infeasible', 'failed'][random.below(4)];
        return { status, iterations: 1, point: spoiled(point), multipliers: spoiled(multipliers) };
      },
      [Symbol.dispose]: () => honest[Symbol.dispose](),
    };
  };
}

/** The best values, as strings, or nothing without a model. Throws if a bound on the way was above the optimum. */
export function bestByAddingUp({ logic, objectives }, assumptions, openLp) {
  const most = ranksOf(objectives).reduce((sum, { factor, range }) => sum + factor * range, 0n);
  const state = new MaxSatState([{ literal: 1, weight: most }], logic.variableCount);
  const search = ArithmeticSearch.open(state, { logic, objectives, assumptions }, new Budget());
  if (!search) return 'not linear';
  let highest = 0n;
  for (const turns = search.run(openLp); !turns.next().done;) highest = state.lowerBound;
  if (!state.hasIncumbent) return undefined;
  if (highest > state.upperBound) throw new Error('A bound was above the optimum.');
  return objectiveValues(objectives, state.incumbent).map(String);
}
