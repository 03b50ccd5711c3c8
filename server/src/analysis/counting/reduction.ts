/** Makes rules smaller before they are counted. Their models stay the same, one for one. */
import {
  ClauseBuilder,
  clauseAt,
  clauseCount,
  clausesFrom,
  concatClauses,
  type Literal,
} from '../../cnf/clauses.js';
import { ListMap, LiteralSet } from '../../cnf/literal-sets.js';
import { FALSE, isConstant, TRUE } from '../../formula/gates.js';
import type { Budget } from '../../solvers/budget.js';
import { Assignment } from './assignment.js';
import { findEquivalences } from './equivalences.js';
import { withExclusions } from './exclusions.js';
import { withoutImpliedClauses } from './implied-clauses.js';
import { isExclusive, normalised, totalOf, type Rules, type Sum } from './rules.js';

export interface Reduction {
  readonly rules: Rules;
  /** For each variable, the literal or constant that has its value. A variable that is left stands for itself. */
  readonly images: Int32Array;
}

function imageOf(images: Int32Array, literal: Literal): Literal {
  return isConstant(literal) ? literal : literal > 0 ? images[literal] : -images[-literal];
}

/** The rules and the `given` literals must have a model. A counted variable gets a counted one as its image. */
export function reduce(
  whole: Rules,
  given: readonly Literal[],
  isCounted: Uint8Array,
  budget: Budget,
): Reduction {
  const images = new Int32Array(whole.variableCount + 1).map((_, variable) => variable);
  const units = clausesFrom(given.map((literal) => [literal]));
  const { propagator } = new Assignment({ ...whole, clauses: concatClauses(whole.clauses, units) });
  for (const literal of propagator.trail.view()) images[Math.abs(literal)] = literal > 0 ? TRUE : FALSE;
  let rules = withExclusions(substituted(whole, images, budget), budget);

  findEquivalences(rules, (literals) => {
    const rankOf = (literal: Literal): number =>
      Math.abs(literal) - isCounted[Math.abs(literal)] * images.length;
    const first = literals.reduce((a, b) => (rankOf(b) < rankOf(a) ? b : a));
    for (const literal of literals) images[Math.abs(literal)] = Math.sign(literal) * first;
  });
  rules = withExactlyOnes(substituted(rules, images, budget));
  return { rules: { ...rules, clauses: withoutImpliedClauses(rules, budget) }, images };
}

/** Each clause is there once, in normal form. */
function substituted({ variableCount, clauses, sums }: Rules, images: Int32Array, budget: Budget): Rules {
  const kept = new ClauseBuilder(clauseCount(clauses), clauses.literals.length);
  const seen = new ListMap(clauseCount(clauses));
  const set = new LiteralSet();
  const keep = (literals: ArrayLike<Literal>, start: number, end: number): void => {
    budget.tick();
    set.length = 0;
    for (let i = start; i < end; i++) {
      const image = imageOf(images, literals[i]);
      if (image === TRUE) return;
      if (image !== FALSE) set.push(image);
    }
    set.normalize();
    if (set.clash || seen.getOrSet(set, kept.count) !== kept.count) return;
    for (let i = 0; i < set.length; i++) kept.push(set.items[i]);
    kept.endClause();
  };
  const { literals, offsets } = clauses;
  for (let clause = 0; clause < clauseCount(clauses); clause++)
    keep(literals, offsets[clause], offsets[clause + 1]);

  const keptSums: Sum[] = [];
  for (const old of sums) {
    const mapped = old.literals.map((literal) => imageOf(images, literal));
    const sum = normalised({ ...old, literals: mapped, output: imageOf(images, old.output) });
    const isUnbounded = sum.output === TRUE && sum.most === totalOf(sum);
    if (!isUnbounded || sum.least > 1) keptSums.push(sum);
    else if (sum.least === 1) keep(sum.literals, 0, sum.literals.length);
  }
  return { variableCount, clauses: kept.build(), sums: keptSums };
}

/** Joins a clause and a sum that say "at least one" and "at most one" of the same literals. */
function withExactlyOnes(rules: Rules): Rules {
  const sums = [...rules.sums];
  const exclusive = new ListMap();
  const set = new LiteralSet();
  sums.forEach((sum, index) => isExclusive(sum) && exclusive.getOrSet(set.of(sum.literals), index));
  const kept = new ClauseBuilder();
  for (let index = 0; index < clauseCount(rules.clauses); index++) {
    const clause = clauseAt(rules.clauses, index);
    const sum = exclusive.get(set.of(clause));
    if (sum === undefined) kept.add(clause);
    else sums[sum] = { ...sums[sum], least: Math.max(1, sums[sum].least) };
  }
  return { ...rules, clauses: kept.build(), sums };
}
