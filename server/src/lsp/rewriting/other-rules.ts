import { constraintCountOf, rootsOfConstraint } from '../../formula/formula.js';
import { formulaOf } from '../../formula/normal-forms.js';
import { constraintSpan, type Problem } from '../../formula/problem.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { ownText, statementAround } from '../../language/syntax/nodes.js';
import { lastAtMost } from '../../text/int-list.js';

function statementOf(file: FormulaFile, token: number): number {
  return statementAround(file, token)?.index ?? -1;
}

/** A statement, and those that use it as a definition, directly or through others. */
function dependents(file: FormulaFile, statement: number): Set<number> {
  const { ofToken, definitions } = file.symbols;
  const users = new Map<number, number[]>();
  ofToken.forEach((symbol, token) => {
    if (symbol < 0 || definitions[symbol] < 0) return;
    const list = users.get(definitions[symbol]) ?? [];
    if (list.push(statementOf(file, token)) === 1) users.set(definitions[symbol], list);
  });
  const found = new Set([statement]);
  for (const each of found) for (const user of users.get(each) ?? []) found.add(user);
  return found;
}

/**
 * The roots of the constraints that a change to this statement leaves as they are. Only those may be taken as given:
 * any other would help to simplify itself away. `problem` is the file's, and may have more constraints after its text. Those of imported files are left out.
 */
export function rootsOfOtherRules(file: FormulaFile, statement: number, problem: Problem): number[] {
  const changed = dependents(file, statement);
  const formula = formulaOf(problem.logic);
  return Array.from({ length: constraintCountOf(formula) }, (_, constraint) => {
    const { start } = constraintSpan(problem, constraint);
    const isOther =
      start < ownText(file).length && !changed.has(statementOf(file, lastAtMost(file.tokens.starts, start)));
    return isOther ? Array.from(rootsOfConstraint(formula, constraint)) : [];
  }).flat();
}
