import { clauseAt, clauseCount, clauseHolds, type Model } from '../cnf/clauses.js';
import { IntList } from '../text/int-list.js';
import { evaluate } from './evaluate.js';
import { partNodes, type Logic } from './problem.js';
import { subformula } from './subformula.js';

/** The parts that are false under a value for every variable, ascending. */
export function brokenParts(logic: Logic, model: Model): Int32Array {
  if (logic.kind === 'formula') {
    const values = evaluate(logic.formula, model);
    return Int32Array.from(
      partNodes(logic.formula).flatMap((node, part) => (values[node] === 1 ? [] : part)),
    );
  }
  const broken = new IntList();
  for (let clause = 0, count = clauseCount(logic.clauses); clause < count; clause++)
    if (!clauseHolds(logic.clauses, clause, model)) broken.push(clause);
  return broken.view();
}

/** The variables that these parts mention, each once. */
export function variablesOfParts(logic: Logic, parts: readonly number[]): readonly number[] {
  if (logic.kind === 'clauses') {
    const variables = new Set<number>();
    for (const part of parts)
      for (const literal of clauseAt(logic.clauses, part)) variables.add(Math.abs(literal));
    return [...variables];
  }
  const nodes = partNodes(logic.formula);
  return subformula(
    logic.formula,
    parts.map((part) => nodes[part]),
  ).variables;
}
