import type { Cnf } from '../cnf/clauses.js';
import { SatlensError } from '../text/errors.js';
import { grouped } from '../text/wording.js';
import { buildCircuit } from './circuit.js';
import { classicCnf, classicNumbers } from './classic.js';
import { compactCnf } from './compact.js';
import { directCnf, MOST_DIRECT_CLAUSES } from './direct.js';
import { hasTerms, type Logic } from './problem.js';

export const encodings = ['classic', 'compact', 'direct'] as const;
export type Encoding = (typeof encodings)[number];

/** Clauses over the logic's variables, then the helpers. `numbers` is the DIMACS numbering, if that differs. */
export function encodeLogic(logic: Logic, encoding: Encoding): Cnf & { numbers?: Int32Array } {
  if (encoding === 'direct' && logic.kind === 'formula') return directOrRefusal(logic);
  if (logic.kind === 'clauses' || encoding === 'compact' || hasTerms(logic)) return compactCnf(logic);
  const circuit = buildCircuit(logic.formula, logic.variableCount);
  return { ...classicCnf(circuit), numbers: classicNumbers(circuit) };
}

/** What to tell a user who asked for this encoding, if `encodeLogic` gives another. */
export function otherEncodingNote(logic: Logic, encoding: Encoding | undefined): string | undefined {
  return encoding === 'classic' && hasTerms(logic)
    ? "Numbers and choices have no 'classic' encoding, so these clauses are in 'compact'."
    : undefined;
}

function directOrRefusal(logic: Extract<Logic, { kind: 'formula' }>): Cnf {
  if (hasTerms(logic))
    throw new SatlensError(
      "Numbers, choices and their sums need helpers, so they have no 'direct' encoding. Choose 'compact'.",
    );
  const cnf = directCnf(logic.formula, logic.variableCount);
  if (cnf) return cnf;
  throw new SatlensError(
    `The 'direct' encoding would take more than ${grouped(MOST_DIRECT_CLAUSES)} clauses, or as many on the way. Choose 'classic' or 'compact', which have helpers and stay small.`,
  );
}
