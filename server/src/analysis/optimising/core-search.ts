/**
 * Raises the lower bound by core-guided search (OLL). A core is a set of soft literals that cannot all hold, so every
 * model pays at least the smallest of their weights. That weight moves from each of them to the lower bound, and a new
 * soft literal says that at most one of them is false.
 */
import type { Literal } from '../../cnf/clauses.js';
import type { SoftLiteral } from '../../formula/soft-literals.js';
import type { Oracle } from '../../solvers/cadical.js';
import { heaviestFirst, solveWithPauses, type MaxSatState, type Strategy } from './maxsat-state.js';
import { Totalizer } from './totalizer.js';

/** For the calls that only make a core smaller or a bound tighter. */
const SHRINKING_CONFLICTS = 300;
const SHRINKING_EFFORT = 5_000_000;

/** A soft constraint: fewer than `count` of a core's literals are false. */
interface SumBound {
  readonly failures: Totalizer;
  readonly count: number;
  readonly weight: bigint;
}

export class CoreSearch {
  /**
   * A model that beats the incumbent costs at least `lowerBound`, plus these weights of the literals that it falsifies.
   */
  private readonly weights = new Map<Literal, bigint>();
  private lowerBound = 0n;
  private readonly sumBounds = new Map<Literal, SumBound>();
  /** These are added only once the other soft literals can all hold, which keeps the cores small and disjoint. */
  private postponed: SumBound[] = [];

  constructor(
    private readonly state: MaxSatState,
    private readonly oracle: Oracle,
  ) {
    for (const { literal, weight } of state.softLiterals) this.addWeight(literal, weight);
  }

  /** At most one literal of each group can hold, and none of `failedLiterals` can. */
  *run(groups: readonly Literal[][], failedLiterals: Iterable<Literal> = []): Strategy {
    for (const literal of failedLiterals) {
      this.charge([literal], 1);
      this.oracle.add([-literal]);
    }
    yield;
    for (const group of groups) this.relaxAtMostOne(group);
    for (let level = this.levelBelow(undefined); ; yield) {
      this.harden();
      const stratum = this.softLiteralsLeft().filter(({ weight }) => weight >= level);
      const assumptions = stratum.map(({ literal }) => literal);
      if (yield* solveWithPauses(this.oracle, assumptions)) {
        this.state.offer(this.oracle);
        if (this.postponed.length > 0) yield* this.addPostponed();
        else if (stratum.length < this.weights.size) level = this.levelBelow(level);
        else return;
      } else {
        const core = yield* this.shrink(this.failedAmong(assumptions));
        if (core.length === 0) return;
        this.relax(core);
      }
    }
  }

  private addWeight(literal: Literal, weight: bigint): void {
    const sum = (this.weights.get(literal) ?? 0n) + weight;
    if (sum === 0n) this.weights.delete(literal);
    else this.weights.set(literal, sum);
  }

  private softLiteralsLeft(): SoftLiteral[] {
    return Array.from(this.weights, ([literal, weight]) => ({ literal, weight })).sort(heaviestFirst);
  }

  /** Subtracts the smallest weight from each literal, and raises the lower bound by `failing` times that weight. */
  private charge(literals: readonly Literal[], failing: number): bigint {
    const least = literals
      .map((literal) => this.weights.get(literal) ?? 0n)
      .reduce((a, b) => (a < b ? a : b));
    for (const literal of literals) this.addWeight(literal, -least);
    this.state.raiseLowerBound((this.lowerBound += least * BigInt(failing)));
    return least;
  }

  private relaxAtMostOne(group: readonly Literal[]): void {
    for (let left = group; left.length > 1; left = left.filter((literal) => this.weights.has(literal))) {
      const oneHolds = this.oracle.newVariable();
      this.oracle.add([-oneHolds, ...left]);
      this.addWeight(oneHolds, this.charge(left, left.length - 1));
    }
  }

  /** Stratification: heavy literals come first, since their cores raise the lower bound most. */
  private levelBelow(level: bigint | undefined): bigint {
    const next = this.softLiteralsLeft().find(({ weight }) => level === undefined || weight < level);
    return (next?.weight ?? 0n) / 2n + 1n;
  }

  /** A soft literal becomes a hard clause if no better model can afford to falsify it. */
  private harden(): void {
    const room = this.state.upperBound - this.lowerBound;
    for (const [literal, weight] of this.weights) {
      if (weight < room) continue;
      this.oracle.add([literal]);
      this.weights.delete(literal);
    }
  }

  private failedAmong(assumptions: readonly Literal[]): Literal[] {
    return assumptions.filter((literal) => this.oracle.failed(literal));
  }

  /** Drops what the core does not need, the lightest first. */
  private *shrink(core: Literal[]): Generator<void, Literal[]> {
    const { oracle } = this;
    const needed: Literal[] = [];
    const enough = oracle.effort + SHRINKING_EFFORT;
    while (core.length > 0 && needed.length + core.length > 1 && oracle.effort < enough) {
      const rest = core.slice(0, -1);
      const lightest = core[core.length - 1];
      const isSatisfiable = oracle.attempt([...needed, ...rest], SHRINKING_CONFLICTS);
      if (isSatisfiable) this.state.offer(oracle);
      if (isSatisfiable !== false) needed.push(lightest);
      core = isSatisfiable === false ? this.failedAmong(rest) : rest;
      yield;
    }
    return [...needed, ...core];
  }

  private relax(core: readonly Literal[]): void {
    const weight = this.charge(core, 1);
    const broken = core.map((literal) => -literal);
    this.oracle.add(broken);
    this.postponed.push({ failures: new Totalizer(this.oracle, broken), count: 2, weight });
    for (const literal of core) {
      const sumBound = this.sumBounds.get(literal);
      if (sumBound) this.postponed.push({ ...sumBound, count: sumBound.count + 1 });
      this.sumBounds.delete(literal);
    }
  }

  /** If a bound cannot hold even by itself, its weight goes to the lower bound at once, and the next count is tried. */
  private *addPostponed(): Strategy {
    const { oracle } = this;
    for (const { failures, count: first, weight } of this.postponed.splice(0)) {
      for (let count = first; count <= failures.size; count++) {
        const literal = -failures.atLeast(count);
        const isSatisfiable = oracle.attempt([literal], SHRINKING_CONFLICTS);
        if (isSatisfiable) this.state.offer(oracle);
        yield;
        if (isSatisfiable !== false) {
          this.addWeight(literal, weight);
          this.sumBounds.set(literal, { failures, count, weight });
          break;
        }
        this.state.raiseLowerBound((this.lowerBound += weight));
      }
    }
  }
}
