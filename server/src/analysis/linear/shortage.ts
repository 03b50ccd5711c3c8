/** A proof by adding up that there is no model: some rows need more than the others allow. */
import type { Literal } from '../../cnf/clauses.js';
import { greatestCommonDivisor } from '../../formula/terms/linear.js';
import type { LinearProgram, Row } from './program.js';

/** For each row that takes part, a whole number. It is positive for the row's lower end, and negative for its upper. */
export type Multipliers = ReadonlyMap<Row, number>;

export interface Shortage {
  /** The parts whose sums must reach something, and the other parts that it rests on. Both ascend. */
  readonly needs: readonly number[];
  readonly limits: readonly number[];
  readonly assumptions: readonly Literal[];
  /** In a unit with `places` decimal places. More is needed than is allowed. */
  readonly needed: bigint;
  readonly allowed: bigint;
  readonly places: number;
  /** Whether some sums count more than once in `needed` or, without needs, in `allowed`. */
  readonly isWeighted: boolean;
  /** How many sums of the user's are added up. */
  readonly sumCount: number;
}

function endOf({ lower, upper }: Row, multiplier: number): number {
  return multiplier > 0 ? lower : upper;
}

/** By how much the rows, added up, ask for more than any values can give. It is worked out in big integers. */
function excessOf({ lower, upper }: LinearProgram, multipliers: Multipliers): bigint {
  const totals = new Array<bigint>(lower.length).fill(0n);
  let excess = 0n;
  for (const [row, multiplier] of multipliers) {
    const factor = BigInt(multiplier);
    excess += factor * BigInt(endOf(row, multiplier));
    row.columns.forEach((column, i) => (totals[column] += factor * BigInt(row.weights[i])));
  }
  totals.forEach((total, column) => (excess -= total * BigInt((total > 0n ? upper : lower)[column])));
  return excess;
}

/** Nothing unless the multipliers prove a shortage, and use a sum that the user has written. */
export function shortageBy(program: LinearProgram, suggested: Multipliers): Shortage | undefined {
  const usable = [...suggested].filter(
    ([row, multiplier]) =>
      Number.isSafeInteger(multiplier) && multiplier !== 0 && Number.isFinite(endOf(row, multiplier)),
  );
  const divisor = Number(greatestCommonDivisor(usable.map(([, multiplier]) => BigInt(multiplier))));
  const used = usable.map(([row, multiplier]) => [row, multiplier / divisor] as const);
  const sums = used.filter(([{ offset }]) => offset !== undefined);
  const excess = excessOf(program, new Map(used));
  if (excess <= 0n || sums.every(([{ isClause }]) => isClause)) return undefined;
  const needs = sums.filter(([, multiplier]) => multiplier > 0);
  const counted = needs.length > 0 ? needs : sums;
  const total = counted.reduce(
    (sum, [row, multiplier]) =>
      sum + BigInt(Math.abs(multiplier)) * (BigInt(endOf(row, multiplier)) + BigInt(row.offset ?? 0)),
    0n,
  );
  // A sum in a coarser unit counts ten times for each place that it lacks, and that is no weight.
  const places = sums.reduce((most, [row]) => Math.max(most, row.places ?? 0), 0);
  const isNeed = new Set(needs);
  const partsOf = (rows: typeof used): number[] =>
    [...new Set(rows.flatMap(([{ part }]) => part ?? []))].sort((a, b) => a - b);
  return {
    needs: partsOf(needs),
    limits: partsOf(used.filter((each) => !isNeed.has(each))),
    assumptions: used.flatMap(([{ assumptions }]) => assumptions ?? []),
    needed: needs.length > 0 ? total : total + excess,
    allowed: needs.length > 0 ? total - excess : total,
    places,
    isWeighted: counted.some(
      ([row, multiplier]) => Math.abs(multiplier) !== 10 ** (places - (row.places ?? 0)),
    ),
    sumCount: sums.length,
  };
}

export function partsOfShortage({ needs, limits }: Shortage): number[] {
  return [...new Set([...needs, ...limits])].sort((a, b) => a - b);
}
