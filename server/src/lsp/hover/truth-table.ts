import { evaluate } from '../../formula/evaluate.js';
import { operandsOf, type Formula } from '../../formula/formula.js';
import { spellerFor } from '../../formula/spelling.js';
import { subformula } from '../../formula/subformula.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { aligned, codeBlock } from './markdown.js';

const MOST_VARIABLES = 4;
const MOST_NODES = 5000;

function isSmall(formula: Formula, top: number): boolean {
  const reached = new Set([top]);
  for (const node of reached) {
    for (const operand of operandsOf(formula, node)) if (reached.add(operand).size > MOST_NODES) return false;
  }
  return true;
}

/** The table of a node, or of its negation, if it has few variables. */
export function truthTable(
  file: FormulaFile,
  node: number,
  isNegated: boolean,
  heading: string,
): string | undefined {
  if (!isSmall(file.formula, node)) return undefined;
  const { formula, variables } = subformula(file.formula, [node]);
  if (variables.length > MOST_VARIABLES) return undefined;
  const rows = Array.from({ length: 2 ** variables.length }, (_, row) => {
    const inputs = variables.map((_, column) => (row >> (variables.length - 1 - column)) & 1);
    const value = evaluate(formula, Uint8Array.of(0, ...inputs))[formula.roots[0]] ^ Number(isNegated);
    return [...inputs, '│', value].map(String);
  });
  return codeBlock(aligned([[...variables.map(spellerFor(file.variables)), '│', heading], ...rows], ' '));
}
