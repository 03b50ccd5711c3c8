/** The clauses of one formula about terms, as if it were the only constraint. */
import { clauseAt, clauseCount } from '../../cnf/clauses.js';
import { encodeWithGates } from '../compact.js';
import { codedVariableAt, Op, opOf, type Formula } from '../formula.js';
import { SharedGates } from '../shared-gates.js';
import { subformula } from '../subformula.js';
import { codedVariablesIn } from './coded-variables.js';
import type { Clause } from './relation.js';

export interface OwnClauses {
  /** The first of those that say it, over the problem's variables. Helpers are numbered after `variableCount`. */
  readonly first: readonly Clause[];
  readonly count: number;
  /** Of the helpers that it needs besides those of the domains. */
  readonly helpers: number;
  readonly helperClauses: number;
}

const MOST_SHOWN = 8;

export function ownClausesOf(whole: Formula, node: number, variableCount: number): OwnClauses {
  const { formula, variables } = subformula(whole, [node]);
  const gates = new SharedGates(variables.length);
  for (let each = 0; each < formula.ops.length; each++)
    if (opOf(formula, each) === Op.DomainVariable)
      codedVariablesIn(gates).termOf(codedVariableAt(formula, each));
  const before = { helpers: gates.variableCount, clauses: gates.definitions.count };
  const { assertions, definitions } = encodeWithGates(formula, gates);
  const numberOf = (variable: number): number =>
    variables.at(variable - 1) ?? variableCount + variable - variables.length;
  const count = clauseCount(assertions);
  return {
    first: Array.from({ length: Math.min(count, MOST_SHOWN) }, (_, i) =>
      Array.from(clauseAt(assertions, i), (literal) => Math.sign(literal) * numberOf(Math.abs(literal))),
    ),
    count,
    helpers: gates.variableCount - before.helpers,
    helperClauses: clauseCount(definitions) - before.clauses,
  };
}
