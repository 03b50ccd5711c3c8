import type { Problem } from '../../formula/problem.js';
import { nodeWriter } from '../../language/node-writer.js';
import type { BestForm } from '../../questions/simplify.js';
import type { Reason } from '../../solvers/budget.js';
import type { Chunks } from '../../text/byte-writer.js';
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

export function simplificationOf(
  problem: Problem,
  { formula, lists, literals, isMinimal, reason }: BestForm,
): Simplification {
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
