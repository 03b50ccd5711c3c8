/** A problem as clauses. A short text can have any number of them, so a worker makes them. */
import type { encodeLogic, Encoding } from '../formula/encodings.js';
import type { Formula } from '../formula/formula.js';
import type { HelperOrigins } from '../formula/helper-origins.js';
import type { Problem } from '../formula/problem.js';
import type { OwnClauses } from '../formula/terms/own-clauses.js';
import type { WeightedCnf } from '../formula/weighted-cnf.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';

export function encode(
  { logic }: Problem,
  encoding: Encoding,
  limits: Limits,
): Promise<ReturnType<typeof encodeLogic>> {
  return pool.result('encode', { logic, encoding }, limits);
}

export function encodeWeighted({ logic, objectives }: Problem, limits: Limits): Promise<WeightedCnf> {
  return pool.result('encodeWeighted', { logic, objectives }, limits);
}

/** What each of the first helpers stands for. */
export async function helperOrigins(
  { logic }: Problem,
  encoding: Encoding,
  limits: Limits,
): Promise<HelperOrigins> {
  // Clauses have no helpers, so don't copy them to a worker.
  if (logic.kind === 'clauses') return { origins: [], total: 0 };
  return pool.result('helperOrigins', { logic, encoding }, limits);
}

/** Of the compact encoding, with these nodes as the only constraints. */
export function encodedClauseCount(
  formula: Formula,
  roots: readonly number[],
  limits: Limits,
): Promise<number> {
  return pool.result('clauseCount', { formula, roots }, limits);
}

export function ownClauses(
  formula: Formula,
  node: number,
  variableCount: number,
  limits: Limits,
): Promise<OwnClauses> {
  return pool.result('ownClauses', { formula, node, variableCount }, limits);
}
