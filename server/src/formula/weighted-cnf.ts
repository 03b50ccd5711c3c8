import type { Cnf } from '../cnf/clauses.js';
import { encodeCompactAnd, wholeCnf } from './compact.js';
import type { Problem } from './problem.js';
import { encodeSoftClauses, type SoftClause } from './soft-literals.js';

/** The constraints as hard clauses, and the objectives as soft ones. */
export interface WeightedCnf {
  readonly hard: Cnf;
  readonly soft: readonly SoftClause[];
}

export function encodeWeighted({ logic, objectives }: Pick<Problem, 'logic' | 'objectives'>): WeightedCnf {
  const [compact, soft] = encodeCompactAnd(logic, (gates) =>
    objectives ? encodeSoftClauses(objectives, gates) : [],
  );
  return { hard: wholeCnf(compact), soft };
}
