/** Looks for a shortage as a person would: add up all that one line needs, and all that another allows. */
import type { Formula } from '../../formula/formula.js';
import { partNodes } from '../../formula/problem.js';
import type { Budget } from '../../solvers/budget.js';
import type { Columns } from './node-forms.js';
import type { LinearProgram, Row } from './program.js';
import { shortageBy, type Shortage } from './shortage.js';

/** The lines that are tried by themselves, if the columns times the square of this are within the work. */
const LINES = { most: 12, least: 2, work: 20_000_000 };

/** Some rows, all by their lower or all by their upper ends, added up in floating point. */
interface Total {
  readonly multipliers: ReadonlyMap<Row, number>;
  readonly weights: Float64Array;
  readonly bound: number;
}

export function shortageAmongLines(
  { program, users }: Columns,
  formula: Formula,
  budget: Budget,
): Shortage | undefined {
  const sums = program.rows.filter(({ offset }) => offset !== undefined);
  const places = sums.reduce((most, row) => Math.max(most, row.places ?? 0), 0);
  const byLine = new Map<number, Row[]>();
  for (const row of sums) {
    const start = formula.starts[partNodes(formula)[row.part ?? 0]];
    if (!byLine.get(start)?.push(row)) byLine.set(start, [row]);
  }
  const count = Math.min(LINES.most, Math.max(LINES.least, Math.sqrt(LINES.work / program.lower.length)));
  const lines = [...byLine.values()].sort((a, b) => b.length - a.length).slice(0, count);
  const totalOf = (rows: readonly Row[], sign: number): Total => addedUp(program, rows, sign, places);
  const others = (line: readonly Row[]): Row[] => {
    const own = new Set(line);
    return sums.filter((row) => !own.has(row));
  };

  /** The plainest come first. */
  function* pairs(): Generator<Total[]> {
    const [needs, limits] = [1, -1].map((sign) =>
      lines.map((line) => totalOf(line, sign)).filter(({ multipliers }) => multipliers.size > 0),
    );
    for (const total of [...needs, ...limits]) yield [total];
    for (const need of needs) for (const limit of limits) yield [need, limit];
    for (const line of lines)
      for (const sign of [1, -1]) yield [totalOf(line, -sign), totalOf(others(line), sign)];
    const isLimit = ({ lower }: Row): boolean => lower === -Infinity;
    yield [
      totalOf(
        sums.filter((row) => !isLimit(row)),
        1,
      ),
      totalOf(sums.filter(isLimit), -1),
    ];
  }

  for (const totals of pairs()) {
    budget.check();
    const multipliers = refuting(program, users.choices, totals);
    const shortage = multipliers && shortageBy(program, multipliers);
    if (shortage) return shortage;
  }
  return undefined;
}

function addedUp({ lower }: LinearProgram, rows: readonly Row[], sign: number, places: number): Total {
  const weights = new Float64Array(lower.length);
  const multipliers = new Map<Row, number>();
  let bound = 0;
  for (const row of rows) {
    const end = sign > 0 ? row.lower : row.upper;
    const multiplier = sign * 10 ** (places - (row.places ?? 0));
    if (!Number.isFinite(end)) continue;
    multipliers.set(row, multiplier);
    bound += multiplier * end;
    row.columns.forEach((column, i) => (weights[column] += multiplier * row.weights[i]));
  }
  return { multipliers, weights, bound };
}

/** The multipliers, if the totals seem to ask for more than can be. Each choice gives the most that one of its values does. */
function refuting(
  { lower, upper }: LinearProgram,
  choices: readonly Row[],
  totals: readonly Total[],
): Map<Row, number> | undefined {
  const weights = new Float64Array(lower.length);
  let excess = 0;
  for (const total of totals) {
    excess += total.bound;
    for (let column = 0; column < weights.length; column++) weights[column] += total.weights[column];
  }
  const gains = choices.map(({ columns }) => {
    const gain = columns.reduce((most, column) => Math.max(most, weights[column]), -Infinity);
    for (const column of columns) weights[column] = 0;
    excess -= gain;
    return gain;
  });
  weights.forEach((weight, column) => (excess -= weight * (weight > 0 ? upper : lower)[column]));
  if (excess <= 0) return undefined;
  const multipliers = new Map(choices.map((row, i) => [row, -gains[i]]));
  for (const total of totals)
    for (const [row, multiplier] of total.multipliers)
      multipliers.set(row, multiplier + (multipliers.get(row) ?? 0));
  return multipliers;
}
