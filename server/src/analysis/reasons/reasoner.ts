/**
 * Finds a short argument from a few premises: DPLL, with premises in place of clauses. It derives what single premises
 * force, and supposes a value only when they force no more. Each fact records the facts that it needs, so whatever the
 * conclusion does not rest on can be left out.
 */
import { isSubset } from '../../cnf/domain.js';
import { isCoded, type UserVariable } from '../../cnf/user-variables.js';
import type { Budget } from '../../solvers/budget.js';
import { casesOf, narrowings } from './narrowing.js';
import type { Premise } from './premise.js';
import { denial, subjectOf, Valuation, type Assertion } from './valuation.js';

/** A value, or a conflict if `literal` is 0, with what it rests on. */
export interface Fact extends Assertion {
  readonly kind: 'given' | 'follows' | 'suppose' | 'conflict' | 'otherwise';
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

/** Two bounds can push each other along a large domain, one value at a time. */
const MOST_FACTS_OF_ONE = 100;
const CONFLICT: Assertion = { literal: 0 };

/** A fact and all that it rests on, in order. */
export function groundsOf(conclusion: Fact): Fact[] {
  const reached = new Set([conclusion]);
  for (const { needs } of reached) for (const need of needs) reached.add(need);
  return [...reached].sort((a, b) => a.serial - b.serial);
}

export class Reasoner {
  private readonly valuation: Valuation;
  /** By the variable that they are about. */
  private readonly facts = new Map<number, Fact[]>();
  private readonly trail: Fact[] = [];
  private readonly users = new Map<number, number[]>();
  private readonly subjects = new Map<number, UserVariable>();
  private serial = 0;
  private depth = 0;
  private work = 0;

  constructor(
    private readonly premises: readonly Premise[],
    variableCount: number,
    private readonly mostSteps: number,
    private readonly budget: Budget,
  ) {
    this.valuation = new Valuation(variableCount);
    premises.forEach(({ subjects }, premise) => {
      for (const subject of subjects) {
        this.subjects.set(subject.first, subject);
        this.users.set(subject.first, [...(this.users.get(subject.first) ?? []), premise]);
      }
    });
  }

  /** The conflict that the given facts lead to, or else the fact that `goal` holds. Throws `TooLong`. */
  conclude(given: readonly Assertion[], goal?: Assertion): Fact {
    for (const assertion of given) this.learn('given', assertion, []);
    for (const premise of [...given.flatMap((each) => this.usersOf(each)), ...this.premises.keys()]) {
      const conflict = this.propagate([premise]);
      const reached = goal ? this.factFor(goal) : conflict;
      if (reached) return reached;
    }
    if (!goal) return this.refute();
    return this.factFor(goal) ?? this.learn('otherwise', goal, [this.suppose(denial(goal), true)]);
  }

  private usersOf(assertion: Assertion): readonly number[] {
    return this.users.get(subjectOf(assertion)) ?? [];
  }

  /** The fact that settles the goal, if it is settled. Several facts about one number may do so together. */
  private factFor(goal: Assertion): Fact | undefined {
    const facts = this.facts.get(subjectOf(goal)) ?? [];
    const { restriction } = goal;
    if (!restriction) return facts.at(0);
    if (!isSubset(this.valuation.valuesLeft(restriction), restriction.values)) return undefined;
    const single = facts.find(
      (fact) => fact.restriction && isSubset(fact.restriction.values, restriction.values),
    );
    const premise = facts.findLast((fact) => fact.premise !== undefined)?.premise;
    return single ?? this.learn('follows', goal, [...facts], premise ?? 0);
  }

  private learn(
    kind: Fact['kind'],
    { literal, restriction }: Assertion,
    needs: readonly Fact[],
    premise?: number,
  ): Fact {
    const fact = { kind, literal, restriction, needs, premise, serial: this.serial++, depth: this.depth };
    if (literal === 0) return fact;
    const known = this.facts.get(subjectOf(fact)) ?? [];
    if (known.push(fact) > MOST_FACTS_OF_ONE) throw new TooLong();
    this.facts.set(subjectOf(fact), known);
    this.valuation.add(fact);
    this.trail.push(fact);
    return fact;
  }

  private spend(premise: Premise): void {
    const work = premise.size + premise.work;
    premise.work = 0;
    if ((this.work += work) > MOST_WORK) throw new TooLong();
    this.budget.tick(work >> 4 || 1);
  }

  /** A minimal set of known facts under which `holds` returns true. Earlier facts are preferred. */
  private needsOf(premise: Premise, holds: () => boolean): Fact[] {
    const { valuation } = this;
    const known = premise.subjects
      .flatMap(({ first }) => this.facts.get(first) ?? [])
      .sort((a, b) => b.serial - a.serial);
    const spare: Fact[] = [];
    const needs = known.filter((fact) => {
      this.spend(premise);
      valuation.remove(fact);
      if (holds()) return spare.push(fact) < 0;
      valuation.add(fact);
      return true;
    });
    for (const fact of spare) valuation.add(fact);
    return needs;
  }

  private consequences(premise: Premise, variable: UserVariable): Assertion[] {
    const { valuation } = this;
    if (isCoded(variable)) return narrowings(premise, variable, valuation);
    const forced = casesOf(variable, valuation).find((each) => premise.forces(each, valuation));
    return forced ? [forced] : [];
  }

  /**
   * Derives all that follows from these premises, and from those that share a newly assigned variable. Returns a
   * conflict if there is one.
   */
  private propagate(first: readonly number[]): Fact | undefined {
    const { valuation } = this;
    const queue = new Set(first);
    for (const index of queue) {
      queue.delete(index);
      const premise = this.premises[index];
      this.spend(premise);
      if (premise.isBroken(valuation))
        return this.learn(
          'conflict',
          CONFLICT,
          this.needsOf(premise, () => premise.isBroken(valuation)),
          index,
        );
      for (const variable of premise.subjects) {
        if (!valuation.isOpen(variable)) continue;
        this.spend(premise);
        const found = this.consequences(premise, variable);
        for (const each of found)
          this.learn(
            'follows',
            each,
            this.needsOf(premise, () => premise.forces(each, valuation)),
            index,
          );
        if (found.length === 0) continue;
        for (const user of this.users.get(variable.first) ?? []) queue.add(user);
        // The premise is in the queue again, and ends in its conflict there.
        if (isCoded(variable) && premise.isBroken(valuation)) break;
      }
    }
    return undefined;
  }

  /**
   * Makes the supposition, propagates, and calls `work` with the conflict if there is one. Then it undoes the
   * supposition.
   */
  private inCase<T>(assertion: Assertion, work: (supposition: Fact, conflict?: Fact) => T): T {
    const { length } = this.trail;
    this.depth++;
    const supposition = this.learn('suppose', assertion, []);
    const result = work(supposition, this.propagate(this.usersOf(assertion)));
    this.depth--;
    for (const undone of this.trail.splice(length)) {
      this.valuation.remove(undone);
      this.facts.get(subjectOf(undone))?.pop();
    }
    return result;
  }

  /**
   * Makes the supposition, and returns the conflict that follows. The conflict may not depend on the supposition. With
   * `isSure`, the caller knows that it does.
   */
  private suppose(assertion: Assertion, isSure = false): Fact {
    if (this.depth > this.mostSteps) throw new TooLong();
    return this.inCase(assertion, (supposition, found) => {
      const conflict = found ?? this.refute();
      return isSure ? { ...conflict, needs: [...conflict.needs, supposition] } : conflict;
    });
  }

  /** Splits into cases until there is a conflict. Propagation must be complete before the call. */
  private refute(): Fact {
    for (;;) {
      const chosen = this.chooseCase();
      const { serial } = this;
      const ended = this.suppose(chosen);
      const grounds = groundsOf(ended);
      if (grounds.length > 2 * this.mostSteps) throw new TooLong();
      // If the supposition played no part, the conflict is there without it.
      if (!grounds.some((fact) => fact.serial === serial)) return ended;
      this.learn('otherwise', denial(chosen), [ended]);
      const conflict = this.propagate(this.usersOf(chosen));
      if (conflict) return conflict;
    }
  }

  /** The case that fails in the fewest steps. If none fails by itself, the one that settles the most. */
  private chooseCase(): Assertion {
    const { valuation } = this;
    const usesOf = ({ first }: UserVariable): number => this.users.get(first)?.length ?? 0;
    const open = [...this.subjects.values()]
      .filter((variable) => valuation.isOpen(variable))
      .sort((a, b) => usesOf(b) - usesOf(a));
    if (open.length === 0) throw new Error('An argument was asked of premises that can hold.');
    let best = { assertion: CONFLICT, score: -Infinity };
    for (const assertion of open
      .slice(0, MOST_PROBES / 2)
      .flatMap((variable) => casesOf(variable, valuation))) {
      const { length } = this.trail;
      const score = this.inCase(assertion, (supposition, conflict) =>
        conflict
          ? valuation.truths.length +
            1 / groundsOf(conflict).filter(({ serial }) => serial >= supposition.serial).length
          : this.trail.length - length,
      );
      if (score > best.score) best = { assertion, score };
    }
    return best.assertion;
  }
}
