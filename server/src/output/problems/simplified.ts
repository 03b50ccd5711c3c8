import type { Simplifying } from '../../analysis/simplifying/simplify.js';
import { familyOf } from '../../cnf/families.js';
import { labelOf } from '../../cnf/variables.js';
import type { Formula } from '../../formula/formula.js';
import { formulaOf } from '../../formula/normal-forms.js';
import { withDisplayNames, withFreeNames, type Problem } from '../../formula/problem.js';
import { spelledAnywhere } from '../../formula/spelling.js';
import { formulaPieces, type Notation } from '../../formula/writing.js';
import type { Limits } from '../../jobs/pool.js';
import { simplifiedOf } from '../../jobs/simplifying.js';
import { notationOf } from '../../language/syntax/notation.js';
import { scan } from '../../language/syntax/scanner.js';
import type { Reason } from '../../solvers/budget.js';
import type { Chunks } from '../../text/byte-writer.js';
import { textOf } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { jsonText } from '../json.js';
import { latexOf } from '../latex.js';

export const normalForms = ['dnf', 'cnf', 'nnf'] as const;

/** The JSON of `satlens simplify`. */
export interface Simplification {
  readonly formula: string;
  /** The number of terms or clauses, if it is a DNF or a CNF. */
  readonly terms?: number;
  readonly literals: number;
  /** Proven: no DNF or CNF is better, if one was asked for, and otherwise no formula has fewer literals. */
  readonly minimal: boolean;
  /** Why the search stopped early, so that this is only the best so far. */
  readonly reason?: Reason;
}

/** A long file shows its habits at its start. */
const SAMPLE_LENGTH = 1_000_000;

export function notationOfProblem({ format, source }: Problem): Notation | undefined {
  return format === 'bool' ? notationOf(scan(textOf(source, 0, SAMPLE_LENGTH))) : undefined;
}

/**
 * One node of a formula over the problem's variables, as text that means the same by itself. For that, `take[tent]`
 * needs quotes. Text that `isBesideSource` can rely on the declarations, and does without.
 */
export function nodeWriter(
  problem: Problem,
  isBesideSource = false,
): (formula: Formula, node: number) => string {
  const { variables } = withDisplayNames(withFreeNames(problem));
  const families = (isBesideSource && variables.families) || [];
  const vocabulary = {
    spell(variable: number) {
      const label = labelOf(variables, variable);
      return familyOf(families, variable) ? label : spelledAnywhere(label);
    },
    nameOf: () => undefined,
    notation: notationOfProblem(problem),
  };
  return (formula, node) => [...formulaPieces(formula, node, vocabulary)].join('');
}

/** `hasDontCare` says that the problem's one claim was given as the formula under which the result is free. */
export async function simplificationOf(
  problem: Problem,
  form: Simplifying['form'],
  hasDontCare: boolean,
  limits: Limits,
): Promise<Simplification> {
  const { formula, lists, literals, isMinimal, reason } = await simplifiedOf(
    {
      variableCount: withFreeNames(problem).variables.count,
      formula: formulaOf(problem.logic),
      dontCare: hasDontCare ? problem.claims?.formula : undefined,
      form,
    },
    limits,
  );
  return {
    formula: nodeWriter(problem)(formula, formula.roots[0]),
    ...(lists && { terms: lists.length }),
    literals,
    minimal: isMinimal,
    ...(reason && { reason }),
  };
}

export const simplificationFormats = {
  text: ({ formula }: Simplification): Chunks => [`${printable(formula)}\n`],
  latex: ({ formula }: Simplification): Chunks => [`${latexOf(formula)}\n`],
  json: jsonText,
};
