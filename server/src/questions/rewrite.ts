import { MOST_CANONICAL_VARIABLES } from '../analysis/rewriting/canonical.js';
import type { NormalForm } from '../analysis/rewriting/method.js';
import type { Rewriting } from '../analysis/rewriting/rewrite.js';
import { MOST_SYMBOLS, TreeTooLarge } from '../analysis/rewriting/tree.js';
import { runAround } from '../cnf/coding.js';
import { isSymbolic } from '../cnf/domain.js';
import { Op, opOf, type Formula } from '../formula/formula.js';
import { formulaOf } from '../formula/normal-forms.js';
import { constraintCount, type Logic, type Problem } from '../formula/problem.js';
import { subformula } from '../formula/subformula.js';
import { plainNotation } from '../formula/writing.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { notationOfProblem, standaloneSpeller } from '../language/node-writer.js';
import { SatlensError, UsageError } from '../text/errors.js';
import { grouped } from '../text/wording.js';

export const REWRITING_SECONDS = 10;

export interface RewriteRequest extends Limits {
  readonly form: NormalForm;
  /** One clause or term for each row of the truth table. */
  readonly isCanonical?: boolean;
}

/** The steps from all constraints, as one formula, to a normal form. */
export async function rewrite(
  problem: Problem,
  { form, isCanonical = false, signal, timeLimit = REWRITING_SECONDS }: RewriteRequest,
): Promise<Rewriting> {
  if (isCanonical && form === 'nnf')
    throw new UsageError('There is no canonical NNF. Ask for the canonical CNF or DNF.');
  if (isFarTooLarge(problem.logic)) throw new TreeTooLarge();
  const whole = formulaOf(problem.logic);
  refuseTerms(problem, whole, isCanonical);
  const { formula, variables } = isCanonical
    ? { formula: whole, variables: variablesOfTable(problem) }
    : subformula(whole, [...whole.roots]);
  const spell = standaloneSpeller(problem);
  const spelling = {
    names: new Map(variables.map((variable, i) => [i + 1, spell(variable)])),
    notation: notationOfProblem(problem) ?? plainNotation,
  };
  const question = { formula, variableCount: variables.length, spelling, form, isCanonical };
  return pool.result('rewrite', question, { signal, timeLimit });
}

/** This spares the caller's thread a large problem. The job has the exact limit, which does not count all nodes. */
function isFarTooLarge(logic: Logic): boolean {
  const size = logic.kind === 'formula' ? logic.formula.ops.length : logic.clauses.literals.length;
  return Math.max(size, constraintCount(logic)) > 10 * MOST_SYMBOLS;
}

/** A number or a choice that no constraint uses is in the way only of the truth table. */
function refuseTerms({ variables: { coded = [] } }: Problem, formula: Formula, isCanonical: boolean): void {
  const used = formula.left.find((_, node) => opOf(formula, node) === Op.DomainVariable);
  const family = used === undefined ? (isCanonical ? coded.at(0) : undefined) : runAround(coded, used);
  if (!family && !formula.terms) return;
  const cause = family
    ? `'${family.name}' is a ${isSymbolic(family.coding.domain) ? 'choice' : 'number'}`
    : 'this has arithmetic';
  throw new SatlensError(
    `Only a formula over true and false can be rewritten, and ${cause}. For its clauses, use 'satlens cnf', or "Show CNF" in the editor.`,
  );
}

function variablesOfTable({ variables: { total } }: Problem): number[] {
  if (total > MOST_CANONICAL_VARIABLES)
    throw new SatlensError(
      `A canonical form can have at most ${MOST_CANONICAL_VARIABLES} variables, and this has ${grouped(total)}. Ask for the form that is not canonical.`,
    );
  return Array.from({ length: total }, (_, i) => i + 1);
}
