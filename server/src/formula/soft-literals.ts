/** Objectives in terms of the literals of an encoding. */
import type { Literal } from '../cnf/clauses.js';
import { encodeNodes, splitDisjunction } from './compact.js';
import { foldingConstants } from './gate-maker.js';
import { FALSE, TRUE } from './gates.js';
import { distanceOf, ranksOf, type Objectives } from './objectives.js';
import type { SharedGates } from './shared-gates.js';
import { WeightedSum } from './weighted-sum.js';

/** A literal that costs `weight`, which is positive, if it is false. */
export interface SoftLiteral {
  readonly literal: Literal;
  readonly weight: bigint;
}

/** A clause that costs `weight`, which is positive, if it is false. */
export interface SoftClause {
  readonly literals: readonly Literal[];
  readonly weight: bigint;
}

/** For each objective, clauses whose cost is its distance from its ideal. */
function softClausesOfEach({ list, formula, weights }: Objectives, gates: SharedGates): SoftClause[][] {
  const shapes = list.map(({ isMaximized, first, end }) =>
    Array.from(formula.roots.subarray(first, end), (root, offset) => {
      const gain = weights[first + offset] * (isMaximized ? 1n : -1n);
      return { nodes: splitDisjunction(formula, gain < 0n ? ~root : root), weight: gain < 0n ? -gain : gain };
    }).filter(({ weight }) => weight > 0n),
  );
  const literalOf = encodeNodes(formula, Int32Array.from(shapes.flat().flatMap(({ nodes }) => nodes)), gates);
  return shapes.map((clauses) =>
    clauses
      .map(({ nodes, weight }) => ({
        literals: nodes.map(literalOf).filter((literal) => literal !== FALSE),
        weight,
      }))
      .filter(({ literals }) => !literals.includes(TRUE)),
  );
}

/** Clauses whose cost is that of `costOf`. */
export function encodeSoftClauses(objectives: Objectives, gates: SharedGates): SoftClause[] {
  const ranks = ranksOf(objectives);
  return softClausesOfEach(objectives, gates).flatMap((clauses, i) =>
    clauses.map(({ literals, weight }) => ({ literals, weight: weight * ranks[i].factor })),
  );
}

export function softLiteralsOf(clauses: readonly SoftClause[], gates: SharedGates): SoftLiteral[] {
  return clauses.map(({ literals, weight }) => ({
    literal: gates.asVariable(-gates.all(literals.map((literal) => -literal))),
    weight,
  }));
}

export function costOfSoftLiterals(
  softLiterals: readonly SoftLiteral[],
  gates: SharedGates,
  mostNodes?: number,
): WeightedSum {
  return new WeightedSum(
    foldingConstants(gates),
    softLiterals.map(({ literal }) => -literal),
    softLiterals.map(({ weight }) => weight),
    mostNodes,
  );
}

/** For each objective, a literal which says that it is at least as good as its entry in `values`. */
export function encodeReaching(
  objectives: Objectives,
  values: readonly bigint[],
  gates: SharedGates,
): Literal[] {
  const ranks = ranksOf(objectives);
  return softClausesOfEach(objectives, gates).map((clauses, i) =>
    gates.asVariable(
      -costOfSoftLiterals(softLiteralsOf(clauses, gates), gates).atLeast(
        distanceOf(ranks[i], values[i]) + 1n,
      ),
    ),
  );
}
