/** `alldifferent` and `circuit`. */
import type { Literal } from '../../cnf/clauses.js';
import { bitsFor } from '../../cnf/coding.js';
import { ofValues, valuesOf, type Domain, type Scalar } from '../../cnf/domain.js';
import type { SharedGates } from '../shared-gates.js';
import { allListed, equation, isAmong, type EncodedTerm } from './operations.js';
import { atMostOneClauses, type Clause } from './relation.js';
import type { Sums } from './sums.js';

/** A walk with a literal for each step and place takes clauses by the cube of the places. Past this it uses bits. */
const MOST_PLACES_LISTED = 64;

/**
 * Each value is taken at most once. With as many values as terms, each is also taken at least once. That follows, but
 * a solver would have to count pigeons to see it.
 */
export function allDifferentClauses(sums: Sums, terms: readonly EncodedTerm[]): Clause[] {
  const unaries = allListed(sums, terms);
  if (!unaries)
    return terms.flatMap((a, i) => terms.slice(i + 1).flatMap((b) => equation(sums, a, b).clauses(false)));
  const takers = new Map<Scalar, Literal[]>();
  for (const unary of unaries)
    unary.values.forEach(
      (value, at) => takers.get(value)?.push(unary.equalsAt(at)) ?? takers.set(value, [unary.equalsAt(at)]),
    );
  if (takers.size < terms.length) return [[]];
  const clauses = [...takers.values()].flatMap((literals) => atMostOneClauses(sums.gates, literals));
  return takers.size === terms.length ? [...clauses, ...takers.values()] : clauses;
}

/**
 * A permutation is one round just if a walk from the first place does not come back early. The successors decide where
 * the walk is after each step, so it adds no models.
 */
export function circuitClauses(sums: Sums, places: Domain, next: readonly EncodedTerm[]): Clause[] {
  if (next.length === 1) return [];
  const singles = valuesOf(places).map((place) => ofValues([place]));
  const arcs = next.map((term) => singles.map((place) => isAmong(sums, term, place).literal));
  const arrivals = arcs.map((_, to) => arcs.map((row) => row[to]));
  const steps = (next.length <= MOST_PLACES_LISTED ? listedWalk : binaryWalk)(sums.gates, arcs);
  return [
    ...arrivals.flatMap((literals) => [literals, ...atMostOneClauses(sums.gates, literals)]),
    ...arcs.map((row, place) => [-row[place]]),
    ...steps.map((at) => [-at[0]]),
    // These follow from the others, and propagate better.
    ...arcs.slice(1).map((_, place) => steps.map((at) => at[place + 1])),
  ];
}

/** For each step from the first to the last but one, a literal for each place, of which one is true. */
function listedWalk(gates: SharedGates, arcs: readonly (readonly Literal[])[]): (readonly Literal[])[] {
  const steps = [arcs[0]];
  while (steps.length < arcs.length - 1) {
    const after = rowAt(gates, steps[steps.length - 1], arcs);
    gates.define(after);
    steps.push(after);
  }
  return steps;
}

function binaryWalk(gates: SharedGates, arcs: readonly (readonly Literal[])[]): (readonly Literal[])[] {
  const bits = Array.from({ length: bitsFor(arcs.length - 1) }, (_, bit) => 1 << bit);
  const successors = arcs.map((row) => bits.map((bit) => gates.any(row.filter((_, to) => to & bit))));
  const steps = [arcs[0]];
  while (steps.length < arcs.length - 1) {
    const after = rowAt(gates, steps[steps.length - 1], successors);
    steps.push(arcs.map((_, place) => gates.all(bits.map((bit, i) => (place & bit ? after[i] : -after[i])))));
  }
  return steps;
}

/** New helpers that equal the row of the one place whose literal is true. */
function rowAt(
  gates: SharedGates,
  places: readonly Literal[],
  rows: readonly (readonly Literal[])[],
): Literal[] {
  const row = rows[0].map(() => gates.newHelper());
  places.forEach((isAt, place) =>
    rows[place].forEach((literal, i) => {
      gates.define([-isAt, -literal, row[i]]);
      gates.define([-isAt, literal, -row[i]]);
    }),
  );
  return row;
}
