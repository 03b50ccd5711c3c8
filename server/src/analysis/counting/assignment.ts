/** A partial assignment that is closed under unit propagation, through sums as well as clauses. */
import type { Literal } from '../../cnf/clauses.js';
import { slotOf } from '../../cnf/occurrences.js';
import { isConstant, TRUE } from '../../formula/gates.js';
import { Propagator } from './propagator.js';
import { totalOf, type Rules, type Sum } from './rules.js';

/** Variable `v` has the terms from `starts[v]` up to `starts[v + 1]`. */
export interface Terms {
  readonly starts: Int32Array;
  readonly sums: Int32Array;
  /** Negative for a negative literal, and 0 for an output. */
  readonly weights: Float64Array;
}

function termsOf({ variableCount, sums: all }: Rules): Terms {
  const forEachTerm = (visit: (variable: number, sum: number, weight: number) => void): void =>
    all.forEach(({ literals, weights, output }, sum) => {
      literals.forEach((literal, i) => visit(Math.abs(literal), sum, Math.sign(literal) * weights[i]));
      if (!isConstant(output)) visit(Math.abs(output), sum, 0);
    });
  const starts = new Int32Array(variableCount + 3);
  forEachTerm((variable) => starts[variable + 2]++);
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  const sums = new Int32Array(starts[variableCount + 2]);
  const weights = new Float64Array(sums.length);
  forEachTerm((variable, sum, weight) => {
    sums[starts[variable + 1]] = sum;
    weights[starts[variable + 1]++] = weight;
  });
  return { starts, sums, weights };
}

export class Assignment {
  readonly propagator: Propagator;
  readonly sums: readonly Sum[];
  readonly terms: Terms;
  /** By sum: the weight of its true literals, and of those that are not false. */
  readonly reached: Float64Array;
  readonly reachable: Float64Array;
  /** Whether the rules end in a conflict before anything is assumed. */
  readonly isRefuted: boolean;
  private readonly heaviest: Float64Array;
  /** The sums have taken in the trail up to here. */
  private summed = 0;

  constructor(rules: Rules) {
    this.propagator = new Propagator(rules);
    this.sums = rules.sums;
    this.terms = termsOf(rules);
    this.reached = new Float64Array(rules.sums.length);
    this.reachable = Float64Array.from(rules.sums, totalOf);
    this.heaviest = Float64Array.from(rules.sums, ({ weights }) =>
      weights.reduce((a, b) => Math.max(a, b), 0),
    );
    this.isRefuted =
      this.propagator.isRefuted || !rules.sums.every((_, sum) => this.enforce(sum)) || !this.propagateSums();
  }

  /** Makes a literal true, with all that follows. Returns false on a conflict, which the caller must undo. */
  assume(literal: Literal): boolean {
    return this.propagator.assume(literal) && this.propagateSums();
  }

  undoTo(trailLength: number): void {
    const { trail } = this.propagator;
    while (this.summed > trailLength) this.addUp(trail.items[--this.summed], -1);
    this.propagator.undoTo(trailLength);
  }

  /** Whether a sum still constrains its open literals. */
  isOpen(sum: number): boolean {
    return verdictOn(this.sums[sum], this.reached[sum], this.reachable[sum]) === 0;
  }

  /** 1 if it is true, -1 if it is false, else 0. */
  outputOf(sum: number): number {
    const { output } = this.sums[sum];
    return output === TRUE ? 1 : output === -TRUE ? -1 : this.propagator.values[slotOf(output)];
  }

  /** Whether no sum is broken outright if `trues` of `size` open variables with the terms of this one are true. */
  admits(variable: number, size: number, trues: number): boolean {
    const { starts, sums, weights } = this.terms;
    for (let term = starts[variable]; term < starts[variable + 1]; term++) {
      const sum = sums[term];
      const gains = weights[term] > 0 ? trues : size - trues;
      const weight = Math.abs(weights[term]);
      const reachable = this.reachable[sum] - (size - gains) * weight;
      if (verdictOn(this.sums[sum], this.reached[sum] + gains * weight, reachable) * this.outputOf(sum) < 0)
        return false;
    }
    return true;
  }

  private addUp(literal: Literal, direction: 1 | -1): void {
    const { starts, sums, weights } = this.terms;
    const variable = Math.abs(literal);
    for (let term = starts[variable], end = starts[variable + 1]; term < end; term++) {
      const weight = literal > 0 ? weights[term] : -weights[term];
      if (weight > 0) this.reached[sums[term]] += direction * weight;
      else this.reachable[sums[term]] += direction * weight;
    }
  }

  private propagateSums(): boolean {
    const { trail } = this.propagator;
    const { starts, sums } = this.terms;
    for (let enforced = this.summed; enforced < trail.length; enforced++) {
      while (this.summed < trail.length) this.addUp(trail.items[this.summed++], 1);
      const variable = Math.abs(trail.items[enforced]);
      for (let term = starts[variable], end = starts[variable + 1]; term < end; term++)
        if (!this.enforce(sums[term])) return false;
    }
    return true;
  }

  /**
   * Propagates one sum. The totals may lag behind the trail: that is sound, and the sum is propagated again once they
   * catch up.
   */
  private enforce(index: number): boolean {
    const sum = this.sums[index];
    const reached = this.reached[index];
    const reachable = this.reachable[index];
    const verdict = verdictOn(sum, reached, reachable);
    const output = this.outputOf(index);
    if (verdict !== 0)
      return output === 0 ? this.propagator.assume(verdict * sum.output) : output === verdict;
    if (output > 0) return this.keepWithin(index, sum.most - reached, reachable - sum.least);
    if (output < 0 && reached >= sum.least) return this.keepWithin(index, Infinity, reachable - sum.most - 1);
    if (output < 0 && reachable <= sum.most) return this.keepWithin(index, sum.least - 1 - reached, Infinity);
    return true;
  }

  private keepWithin(index: number, mayGain: number, mayLose: number): boolean {
    const room = Math.min(mayGain, mayLose);
    if (this.heaviest[index] <= room) return true;
    const { propagator } = this;
    const { literals, weights } = this.sums[index];
    for (let i = 0; i < literals.length; i++) {
      if (weights[i] <= room || propagator.isAssigned(Math.abs(literals[i]))) continue;
      if (!propagator.assume(weights[i] > mayGain ? -literals[i] : literals[i])) return false;
    }
    return true;
  }
}

/** 1 if all values from `low` to `high` are in the range, -1 if none is, else 0. */
function verdictOn({ least, most }: Sum, low: number, high: number): number {
  if (high < least || low > most || least > most) return -1;
  return low >= least && high <= most ? 1 : 0;
}
