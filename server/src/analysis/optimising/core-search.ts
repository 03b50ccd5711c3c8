/**
 * Raises the bound, by OLL. A core is a set of wishes that cannot all hold, so the least of their weights is due
 * in every model. It is taken from each, and a new wish says that no second one of them fails.
 */
import type { Literal } from '../../cnf/clauses.js';
import type { Wish } from '../../formula/wishes.js';
import type { Oracle } from '../../solvers/cadical.js';
import { heaviestFirst, solveWithPauses, type Race, type Strategy } from './race.js';
import { Totalizer } from './totalizer.js';

/** For the calls that only make a core smaller or a bound tighter. */
const SHRINKING_CONFLICTS = 300;
const SHRINKING_EFFORT = 5_000_000;

/** The wish that fewer than `count` of a core's wishes fail. */
interface Allowance {
  readonly failures: Totalizer;
  readonly count: number;
  readonly weight: bigint;
}

export class CoreSearch {
  /** Any model that beats the best costs at least `due`, and the weights here of the wishes that it breaks. */
  private readonly weights = new Map<Literal, bigint>();
  private due = 0n;
  private readonly allowances = new Map<Literal, Allowance>();
  /** These wait until the other wishes can hold, which keeps the cores small and apart. */
  private postponed: Allowance[] = [];

  constructor(
    private readonly race: Race,
    private readonly oracle: Oracle,
  ) {
    for (const { literal, weight } of race.wishes) this.wish(literal, weight);
  }

  /** Of each group at most one wish can hold, and none of the `hopeless` can. */
  *run(groups: readonly Literal[][], hopeless: Iterable<Literal> = []): Strategy {
    for (const literal of hopeless) {
      this.charge([literal], 1);
      this.oracle.add([-literal]);
    }
    yield;
    for (const group of groups) this.mergeRivals(group);
    for (let level = this.levelBelow(undefined); ; yield) {
      this.harden();
      const wishes = this.wishesLeft().filter(({ weight }) => weight >= level);
      const assumptions = wishes.map(({ literal }) => literal);
      if (yield* solveWithPauses(this.oracle, assumptions)) {
        this.race.offer(this.oracle);
        if (this.postponed.length > 0) yield* this.allowPostponed();
        else if (wishes.length < this.weights.size) level = this.levelBelow(level);
        else return;
      } else {
        const core = yield* this.shrink(this.failedAmong(assumptions));
        if (core.length === 0) return;
        this.relax(core);
      }
    }
  }

  private wish(literal: Literal, weight: bigint): void {
    const sum = (this.weights.get(literal) ?? 0n) + weight;
    if (sum === 0n) this.weights.delete(literal);
    else this.weights.set(literal, sum);
  }

  private wishesLeft(): Wish[] {
    return Array.from(this.weights, ([literal, weight]) => ({ literal, weight })).sort(heaviestFirst);
  }

  /** Takes the least weight among the wishes from each of them, and books it for `failing` of them. */
  private charge(literals: readonly Literal[], failing: number): bigint {
    const least = literals
      .map((literal) => this.weights.get(literal) ?? 0n)
      .reduce((a, b) => (a < b ? a : b));
    for (const literal of literals) this.wish(literal, -least);
    this.race.raise((this.due += least * BigInt(failing)));
    return least;
  }

  private mergeRivals(group: readonly Literal[]): void {
    for (let left = group; left.length > 1; left = left.filter((literal) => this.weights.has(literal))) {
      const oneHolds = this.oracle.newVariable();
      this.oracle.add([-oneHolds, ...left]);
      this.wish(oneHolds, this.charge(left, left.length - 1));
    }
  }

  /** Heavy wishes come first, since their cores raise the bound most. */
  private levelBelow(level: bigint | undefined): bigint {
    const next = this.wishesLeft().find(({ weight }) => level === undefined || weight < level);
    return (next?.weight ?? 0n) / 2n + 1n;
  }

  /** A wish that no better model can afford to break is a rule. */
  private harden(): void {
    const room = this.race.cost - this.due;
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
      const [rest, lightest] = [core.slice(0, -1), core[core.length - 1]];
      const isSatisfiable = oracle.attempt([...needed, ...rest], SHRINKING_CONFLICTS);
      if (isSatisfiable) this.race.offer(oracle);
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
      const allowance = this.allowances.get(literal);
      if (allowance) this.postponed.push({ ...allowance, count: allowance.count + 1 });
      this.allowances.delete(literal);
    }
  }

  /** An allowance that cannot hold even by itself is paid for at once, and the next one tried. */
  private *allowPostponed(): Strategy {
    const { oracle } = this;
    for (const { failures, count: first, weight } of this.postponed.splice(0)) {
      for (let count = first; count <= failures.size; count++) {
        const literal = -failures.atLeast(count);
        const isSatisfiable = oracle.attempt([literal], SHRINKING_CONFLICTS);
        if (isSatisfiable) this.race.offer(oracle);
        yield;
        if (isSatisfiable !== false) {
          this.wish(literal, weight);
          this.allowances.set(literal, { failures, count, weight });
          break;
        }
        this.race.raise((this.due += weight));
      }
    }
  }
}
