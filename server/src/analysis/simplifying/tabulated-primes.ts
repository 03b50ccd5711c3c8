/** With few variables, all prime terms come from a table of all 3ⁿ terms, as in Quine–McCluskey. */
import type { Literal } from '../../cnf/clauses.js';
import type { CoverRow, Term } from './cover.js';
import type { TargetFunction } from './target.js';

export const MOST_TABULATED = 12;

/** In a term's number, the ternary digit of a variable is its value, or this if it is left out. */
const ABSENT = 2;

export function tabulatedRows({ variables, valueAt, goal, budget }: TargetFunction): CoverRow[] {
  const steps = variables.map((_, i) => 3 ** i);
  const digit = (term: number, step: number): number => Math.floor(term / step) % 3;
  const isImplicant = new Uint8Array(3 ** variables.length);
  const rows = new Map<number, Term[]>();
  const point = new Uint8Array(goal.variableCount + 1);
  for (let term = 0; term < isImplicant.length; term++) {
    const open = steps.find((step) => digit(term, step) === ABSENT);
    if (open !== undefined) {
      isImplicant[term] = isImplicant[term - open] & isImplicant[term - 2 * open];
      continue;
    }
    variables.forEach((variable, i) => (point[variable] = digit(term, steps[i])));
    const value = valueAt(point);
    isImplicant[term] = Number(value !== false);
    if (value) rows.set(term, []);
  }

  for (let term = 0; term < isImplicant.length; term++) {
    const canGrow = (step: number): boolean =>
      digit(term, step) !== ABSENT && isImplicant[term + (ABSENT - digit(term, step)) * step] === 1;
    if (!isImplicant[term] || steps.some(canGrow)) continue;
    const literals: Literal[] = [];
    let points = [term];
    for (const [i, step] of steps.entries()) {
      if (digit(term, step) === ABSENT) points = points.flatMap((each) => [each - step, each - 2 * step]);
      else literals.push(digit(term, step) ? variables[i] : -variables[i]);
    }
    budget.tick(points.length);
    for (const each of points) rows.get(each)?.push(literals);
  }
  return [...rows.values()];
}
