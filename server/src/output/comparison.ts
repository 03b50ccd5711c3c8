import type { Problem } from '../formula/problem.js';
import type { Comparison } from '../jobs/comparing.js';
import { printable } from '../text/wording.js';

/** Whether two problems have the same models and, if not, an assignment that satisfies only one. */
export type Equivalence =
  | { readonly equivalent: true }
  | {
      readonly equivalent: false;
      readonly assignment: Readonly<Record<string, boolean>>;
      /** Whether the assignment satisfies the first problem. */
      readonly first: boolean;
      readonly second: boolean;
    };

export function equivalenceOf(comparison: Comparison): Equivalence {
  return comparison.equivalent
    ? comparison
    : {
        ...comparison,
        assignment: Object.fromEntries(comparison.assignment.map(([name, value]) => [name, value])),
      };
}

export function comparisonText(comparison: Comparison, firstName: string, secondName: string): string {
  return comparison.equivalent
    ? 'equivalent\n'
    : `not equivalent\n${differenceText(comparison, firstName, secondName)}`;
}

export function differenceText(
  comparison: Comparison & { equivalent: false },
  firstName: string,
  secondName: string,
): string {
  const [holding, failing] = comparison.first ? [firstName, secondName] : [secondName, firstName];
  const settings = comparison.assignment.map(([name, value]) => `  ${printable(name)} = ${value}\n`).join('');
  return `${holding} holds and ${failing} does not${settings ? ` when:\n${settings}` : '.\n'}`;
}

/** What the user may not expect of a comparison of these two, if anything. */
export function comparisonCaveat(first: Problem, second: Problem): string | undefined {
  return (first.logic.projection ?? second.logic.projection)
    ? 'All variables are compared: a projection applies only to counting and listing.'
    : undefined;
}
