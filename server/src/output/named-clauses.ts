import { clauseAt } from '../cnf/clauses.js';
import type { Problem } from '../formula/problem.js';
import { clauseText, spellerFor } from '../formula/spelling.js';

/** A DIMACS clause in its file's names: `8 -9 0` as `(BackEnd or !Gradle)`. Nothing if none of its variables has one. */
export function namedClause({ format, logic, variables }: Problem, index: number): string | undefined {
  if (format !== 'dimacs' || logic.kind !== 'clauses') return undefined;
  const spell = spellerFor(variables);
  const clause = clauseAt(logic.clauses, index);
  const hasName = clause.some((literal) => !/^\d+$/.test(spell(Math.abs(literal))));
  return hasName ? clauseText(clause, spell) : undefined;
}
