import { Op, opOf, withLeaves, type Formula } from '../../formula/formula.js';
import type { Speller } from '../../formula/spelling.js';
import { scan } from '../../language/syntax/scanner.js';

export interface Spelt {
  readonly formula: Formula;
  readonly spell: Speller;
}

/**
 * The formula with a new variable for each definition that the text uses by its bare name from `start` on, or nothing
 * if there is none. What holds whatever those variables are, also holds for the definitions.
 */
export function withDefinitionsKept(
  { formula, spell }: Spelt,
  variableCount: number,
  text: string,
  start: number,
): Spelt | undefined {
  const names: string[] = [];
  const variableOfBody = new Map<number, number>();
  formula.left.forEach((body, node) => {
    if (opOf(formula, node) !== Op.Use || formula.starts[node] < start || variableOfBody.has(body)) return;
    const written = text.slice(formula.starts[node], formula.ends[node]);
    if (scan(written).kinds.length === 1) variableOfBody.set(body, variableCount + names.push(written));
  });
  if (names.length === 0) return undefined;
  const variableAt = (node: number): number | undefined =>
    opOf(formula, node) === Op.Use ? variableOfBody.get(formula.left[node]) : undefined;
  return {
    formula: withLeaves(formula, Op.Variable, variableAt),
    spell: (variable) => (variable > variableCount ? names[variable - variableCount - 1] : spell(variable)),
  };
}
