/** Objectives in terms of the literals of an encoding. */
import type { Literal } from '../cnf/clauses.js';
import { range } from '../cnf/domain.js';
import { encodeReached, splitDisjunction } from './compact.js';
import { isTerm, opOf } from './formula.js';
import { foldingConstants } from './gate-maker.js';
import { FALSE, TRUE } from './gates.js';
import { boundsOfItem, distanceOf, ranksOf, type Objective, type Objectives } from './objectives.js';
import type { SharedGates } from './shared-gates.js';
import { binaryOf, type WeightedLiteral } from './terms/binary.js';
import {
  added,
  boundsOfLinear,
  isUnary,
  linearOf,
  magnitude,
  scaled,
  shifted,
  type Linear,
} from './terms/linear.js';
import { affineUnary } from './terms/unary.js';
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
function softClausesOfEach(objectives: Objectives, gates: SharedGates): SoftClause[][] {
  const { list, formula, weights } = objectives;
  const isNumber = (node: number): boolean => isTerm(opOf(formula, node));
  const shapes = list.map(({ isMaximized, first, end }) =>
    Array.from(formula.roots.subarray(first, end), (root, offset) => {
      const gain = isNumber(root) ? 0n : weights[first + offset] * (isMaximized ? 1n : -1n);
      return { nodes: splitDisjunction(formula, gain < 0n ? ~root : root), weight: gain < 0n ? -gain : gain };
    }).filter(({ weight }) => weight > 0n),
  );
  const wanted = [...shapes.flat().flatMap(({ nodes }) => nodes), ...formula.roots.filter(isNumber)];
  const { literalOf, terms } = encodeReached(formula, Int32Array.from(wanted), gates);

  const ofTerms = ({ isMaximized, first, end }: Objective): SoftClause[] => {
    const distances: Linear[] = [];
    for (let root = first; root < end; root++) {
      if (!isNumber(formula.roots[root])) continue;
      const ideal = boundsOfItem(objectives, root)[Number(isMaximized)];
      const excess = shifted(scaled(terms().boundedAt(formula.roots[root]), weights[root]), -ideal);
      distances.push(scaled(excess, isMaximized ? -1n : 1n));
    }
    return distances.length > 0 ? softClausesOfCost(added(distances), gates) : [];
  };
  return shapes.map((clauses, i) =>
    clauses
      .map(({ nodes, weight }): SoftClause => ({
        literals: nodes.map(literalOf).filter((literal) => literal !== FALSE),
        weight,
      }))
      .concat(ofTerms(list[i]))
      .filter(({ literals }) => !literals.includes(TRUE)),
  );
}

/** A clause for each step or bit by which a summand can rise, and an empty one for the least that the cost can be. */
function softClausesOfCost(cost: Linear, gates: SharedGates): SoftClause[] {
  const rises = [...cost.factors].flatMap(([summand, factor]): WeightedLiteral[] => {
    const sign = factor < 0n ? -1 : 1;
    const unit = magnitude(factor);
    if (isUnary(summand)) {
      const signed = affineUnary(summand, sign, 0);
      return signed.values.slice(1).map((value, at) => ({
        literal: signed.atLeastAt(at + 1),
        weight: unit * (BigInt(value) - BigInt(signed.values[at])),
      }));
    }
    const { bits } =
      sign > 0
        ? summand
        : binaryOf(gates, scaled(linearOf(summand), -1n), range(-summand.most, -summand.least));
    return bits.map((literal, bit) => ({ literal, weight: unit << BigInt(bit) }));
  });
  return [...rises, { literal: TRUE, weight: boundsOfLinear(cost)[0] }]
    .filter(({ weight }) => weight > 0n)
    .map(({ literal, weight }) => ({ literals: literal === TRUE ? [] : [-literal], weight }));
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
