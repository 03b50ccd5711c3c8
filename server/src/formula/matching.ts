import { labelOf, numberOf } from '../cnf/variables.js';
import { isWrittenInNames, type Problem } from './problem.js';

export interface Matching {
  /** Of the first problem's variables, and then of those that only the second has. */
  readonly labels: readonly string[];
  /** For each variable of the second, its place among those, from 1. */
  readonly secondVariables: Int32Array;
}

/**
 * Pairs the variables of two problems by name. Between two files of numbers, one that is left over goes by its
 * number unless both files name it, so that a file is equivalent to its copy without comments.
 */
export function matchVariables(first: Problem, second: Problem): Matching {
  const labels = Array.from({ length: first.variables.count }, (_, i) => labelOf(first.variables, i + 1));
  const byLabel = new Map(labels.map((label, i) => [label, i + 1]));
  const secondVariables = new Int32Array(second.variables.count + 1).map((_, variable) =>
    variable === 0 ? 0 : (byLabel.get(labelOf(second.variables, variable)) ?? 0),
  );

  const leftOver = new Map<number, number>();
  if (!isWrittenInNames(first) && !isWrittenInNames(second)) {
    for (const variable of byLabel.values()) leftOver.set(numberOf(first.variables, variable), variable);
    for (const variable of secondVariables) leftOver.delete(numberOf(first.variables, variable));
  }
  for (let variable = 1; variable < secondVariables.length; variable++) {
    if (secondVariables[variable] !== 0) continue;
    const number = numberOf(second.variables, variable);
    const isNamedTwice = first.variables.names.has(number) && second.variables.names.has(number);
    secondVariables[variable] =
      (isNamedTwice ? undefined : leftOver.get(number)) ?? labels.push(labelOf(second.variables, variable));
  }
  return { labels, secondVariables };
}
