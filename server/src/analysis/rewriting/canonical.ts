/**
 * The canonical forms are read off the truth table. The DNF has a term for each true row, which holds only in that row.
 * The CNF has a clause for each false row, which fails only in that row.
 */
import { Op, type Formula } from '../../formula/formula.js';
import { modelTest } from '../../formula/problem.js';
import { treeText, type Spelling } from './tree-text.js';
import { constant, dualOf, joined, not, variable } from './tree.js';

export const MOST_CANONICAL_VARIABLES = 10;

/** It is text, since it may be longer than a tree can be. The rows are in the order of the table, from all false. */
export function canonicalText(
  formula: Formula,
  variableCount: number,
  form: 'cnf' | 'dnf',
  spelling: Spelling,
): string {
  const isDnf = form === 'dnf';
  const outer = isDnf ? Op.Or : Op.And;
  const holds = modelTest({ kind: 'formula', formula, variableCount });
  const lists: string[] = [];
  for (let row = 0; row < 2 ** variableCount; row++) {
    const values = Array.from({ length: variableCount }, (_, i) => (row >> (variableCount - 1 - i)) & 1);
    if (holds(Uint8Array.of(0, ...values)) !== isDnf) continue;
    const literals = values.map((value, i) =>
      (value === 1) === isDnf ? variable(i + 1) : not(variable(i + 1)),
    );
    lists.push(treeText(joined(dualOf(outer), literals), spelling).text);
  }
  if (lists.length === 0) return treeText(constant(!isDnf), spelling).text;
  const isEnclosed = lists.length > 1 && variableCount > 1;
  const { notation } = spelling;
  return lists
    .map((list) => (isEnclosed ? `(${list})` : list))
    .join(` ${isDnf ? notation.or : notation.and} `);
}
