/**
 * Finds a short argument from a few premises: DPLL, with premises in place of clauses. It derives what single premises
 * force, and supposes a value only when they force no more. Each fact records the facts that it needs, so whatever the
 * conclusion does not rest on can be left out.
 */
import type { Literal } from '../../cnf/clauses.js';
import type { Budget } from '../../solvers/budget.js';
import type { Premise } from './premise.js';

/** A value, or a conflict if `literal` is 0, with what it rests on. */
export interface Fact {
  readonly kind: 'given' | 'follows' | 'suppose' | 'conflict' | 'otherwise';
  readonly literal: Literal;
  /** The order in which facts were derived, and are shown. */
  readonly serial: number;
  /** How many suppositions are in force. */
  readonly depth: number;
  readonly premise?: number;
  /** For `otherwise`, the conflict that ended its case. */
  readonly needs: readonly Fact[];
}

export class TooLong extends Error {}

/** Nodes to evaluate before giving up, which takes a few tenths of a second. */
const MOST_WORK = 12_000_000;
/** How many values to try out before choosing one to suppose. */
const MOST_PROBES = 40;

/** A fact and all that it rests on, in order. */
export function groundsOf(conclusion: Fact): Fact[] {
  const reached = new Set([conclusion]);
  for (const { needs } of reached) for (const need of needs) reached.add(need);
  return [...reached].sort((a, b) => a.serial - b.serial);
}

export class Reasoner {
  private readonly values: Int8Array;
  private readonly facts = new Map<number, Fact>();
  private readonly trail: Fact[] = [];
  private readonly users = new Map<number, number[]>();
  private serial = 0;
  private depth = 0;
  private work = 0;

  constructor(
    private readonly premises: readonly Premise[],
    variableCount: number,
    private readonly mostSteps: number,
    private readonly budget: Budget,
  ) {
    this.values = new Int8Array(variableCount + 1);
    premises.forEach(({ variables }, premise) => {
      for (const variable of variables)
        this.users.set(variable, [...(this.users.get(variable) ?? []), premise]);
    });
  }

  /** The conflict that the given literals lead to, or else the fact that `goal` holds. Throws `TooLong`. */
  conclude(given: readonly Literal[], goal?: Literal): Fact {
    for (const literal of given) this.learn('given', literal, []);
    const starts = [
      ...given.flatMap((literal) => this.users.get(Math.abs(literal)) ?? []),
      ...this.premises.keys(),
    ];
    for (const premise of starts) {
      const conflict = this.propagate([premise]);
      const reached = goal === undefined ? conflict : this.facts.get(Math.abs(goal));
      if (reached) return reached;
    }
    if (goal === undefined) return this.refute();
    return this.facts.get(Math.abs(goal)) ?? this.learn('otherwise', goal, [this.suppose(-goal, true)]);
  }

  private learn(kind: Fact['kind'], literal: Literal, needs: readonly Fact[], premise?: number): Fact {
    const fact = { kind, literal, needs, premise, serial: this.serial++, depth: this.depth };
    if (literal === 0) return fact;
    this.values[Math.abs(literal)] = Math.sign(literal);
    this.facts.set(Math.abs(literal), fact);
    this.trail.push(fact);
    return fact;
  }

  private spend({ size }: Premise): void {
    if ((this.work += size) > MOST_WORK) throw new TooLong();
    this.budget.tick(size >> 4 || 1);
  }

  /** A minimal set of known facts under which `holds` returns true. Earlier facts are preferred. */
  private needsOf(premise: Premise, holds: () => boolean): Fact[] {
    const known = premise.variables
      .flatMap((variable) => this.facts.get(variable) ?? [])
      .sort((a, b) => b.serial - a.serial);
    const needs = known.filter(({ literal }) => {
      this.spend(premise);
      this.values[Math.abs(literal)] = 0;
      if (holds()) return false;
      this.values[Math.abs(literal)] = Math.sign(literal);
      return true;
    });
    for (const { literal } of known) this.values[Math.abs(literal)] = Math.sign(literal);
    return needs;
  }

  /**
   * Derives all that follows from these premises, and from those that share a newly assigned variable. Returns a
   * conflict if there is one.
   */
  private propagate(first: readonly number[]): Fact | undefined {
    const { values } = this;
    const queue = new Set(first);
    for (const index of queue) {
      queue.delete(index);
      const premise = this.premises[index];
      this.spend(premise);
      if (premise.isBroken(values))
        return this.learn(
          'conflict',
          0,
          this.needsOf(premise, () => premise.isBroken(values)),
          index,
        );
      for (const variable of premise.variables) {
        if (values[variable] !== 0) continue;
        this.spend(premise);
        const literal = [variable, -variable].find((each) => premise.forces(each, values));
        if (literal === undefined) continue;
        this.learn(
          'follows',
          literal,
          this.needsOf(premise, () => premise.forces(literal, values)),
          index,
        );
        for (const user of this.users.get(variable) ?? []) queue.add(user);
      }
    }
    return undefined;
  }

  /**
   * Supposes the literal, propagates, and calls `work` with the conflict if there is one. Then it undoes the
   * supposition.
   */
  private inCase<T>(literal: Literal, work: (supposition: Fact, conflict?: Fact) => T): T {
    const { length } = this.trail;
    this.depth++;
    const supposition = this.learn('suppose', literal, []);
    const result = work(supposition, this.propagate(this.users.get(Math.abs(literal)) ?? []));
    this.depth--;
    for (const undone of this.trail.splice(length)) {
      this.values[Math.abs(undone.literal)] = 0;
      this.facts.delete(Math.abs(undone.literal));
    }
    return result;
  }

  /**
   * Supposes the literal, and returns the conflict that follows. The conflict may not depend on the supposition. With
   * `isSure`, the caller knows that it does.
   */
  private suppose(literal: Literal, isSure = false): Fact {
    if (this.depth > this.mostSteps) throw new TooLong();
    return this.inCase(literal, (supposition, found) => {
      const conflict = found ?? this.refute();
      return isSure ? { ...conflict, needs: [...conflict.needs, supposition] } : conflict;
    });
  }

  /** Splits into cases until there is a conflict. Propagation must be complete before the call. */
  private refute(): Fact {
    for (;;) {
      const literal = this.chooseCase();
      const { serial } = this;
      const ended = this.suppose(literal);
      const grounds = groundsOf(ended);
      if (grounds.length > 2 * this.mostSteps) throw new TooLong();
      // If the supposition played no part, the conflict is there without it.
      if (!grounds.some((fact) => fact.serial === serial)) return ended;
      this.learn('otherwise', -literal, [ended]);
      const conflict = this.propagate(this.users.get(Math.abs(literal)) ?? []);
      if (conflict) return conflict;
    }
  }

  /** The value that fails in the fewest steps. If none fails by itself, the one that settles the most. */
  private chooseCase(): Literal {
    const open = [...this.users]
      .filter(([variable]) => this.values[variable] === 0)
      .sort(([, a], [, b]) => b.length - a.length);
    if (open.length === 0) throw new Error('An argument was asked of premises that can hold.');
    let best = { literal: 0, score: -Infinity };
    for (const literal of open.slice(0, MOST_PROBES / 2).flatMap(([variable]) => [variable, -variable])) {
      const { length } = this.trail;
      const score = this.inCase(literal, (supposition, conflict) =>
        conflict
          ? this.values.length +
            1 / groundsOf(conflict).filter(({ serial }) => serial >= supposition.serial).length
          : this.trail.length - length,
      );
      if (score > best.score) best = { literal, score };
    }
    return best.literal;
  }
}
