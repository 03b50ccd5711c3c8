import type { Cnf } from '../cnf/clauses.js';
import { buildCircuit } from './circuit.js';
import { classicCnf, classicNumbers } from './classic.js';
import { compactCnf } from './compact.js';
import { hasTerms, type Logic } from './problem.js';

export type Encoding = 'classic' | 'compact';

/** Clauses over the logic's variables, then the helpers. `numbers` is the DIMACS numbering, if that differs. */
export function encodeLogic(logic: Logic, encoding: Encoding): Cnf & { numbers?: Int32Array } {
  if (logic.kind === 'clauses' || encoding === 'compact' || hasTerms(logic)) return compactCnf(logic);
  const circuit = buildCircuit(logic.formula, logic.variableCount);
  return { ...classicCnf(circuit), numbers: classicNumbers(circuit) };
}
