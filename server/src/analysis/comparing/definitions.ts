/**
 * Gate extraction: writes the hidden variables of a CNF as functions of the chosen ones, from the inputs upward. What
 * is left of "some completion satisfies the clauses" is a circuit, which can be negated.
 *
 * A clause is ready for a variable once all its other variables are known. The variable is defined if its ready
 * clauses never leave it both values. If all the clauses of one of its literals are ready, it has a Skolem function
 * too: make that literal true only where they demand it, which can break no other clause. That covers the encodings
 * that write only one direction of a gate.
 */
import { clauseAt, clauseCount, clausesFrom, type Cnf, type Literal } from '../../cnf/clauses.js';
import { clausesWith, findOccurrences, slotOf, type Occurrences } from '../../cnf/occurrences.js';
import type { Budget } from '../../solvers/budget.js';
import { findDefinition, findGate, forcedBy, type Clause, type Found, type Step } from './gate-patterns.js';

export interface Definitions {
  readonly cnf: Cnf;
  readonly chosen: readonly number[];
  /** The hidden variables that got no function. They are further inputs. */
  readonly free: readonly number[];
  /** Each reads only inputs and earlier steps. */
  readonly steps: readonly Step[];
  /** The clauses that the steps do not satisfy by themselves. */
  readonly constraints: readonly Clause[];
}

/** `every` keeps each completion of an assignment, and `some` at least one. */
export type Keeping = 'every' | 'some';

export function findDefinitions(
  cnf: Cnf,
  chosen: readonly number[],
  keeping: Keeping,
  budget: Budget,
): Definitions {
  return new Extraction(cnf, chosen, keeping, budget).run();
}

/** A queue that holds each variable at most once. */
class Agenda {
  private readonly items: number[] = [];
  private readonly queued = new Set<number>();
  private head = 0;

  add(variable: number): void {
    if (this.queued.has(variable)) return;
    this.queued.add(variable);
    this.items.push(variable);
  }

  take(): number | undefined {
    if (this.head === this.items.length) return undefined;
    this.queued.delete(this.items[this.head]);
    return this.items[this.head++];
  }
}

/** It follows the order of the clauses, so a renumbered copy of a CNF gets the same gates. */
class Extraction {
  private readonly clauses: Clause[] = [];
  private readonly occurrences: Occurrences;
  private readonly isKnown: Uint8Array;
  private readonly unknownCounts: Int32Array;
  /** For each literal, how many of its clauses are not ready. */
  private readonly waiting: Int32Array;
  private readonly ready = new Map<number, Clause[]>();
  private readonly forGates = new Agenda();
  private readonly forOthers = new Agenda();
  private readonly satisfied = new Set<Clause>();
  private readonly steps: Step[] = [];

  constructor(
    private readonly cnf: Cnf,
    private readonly chosen: readonly number[],
    private readonly keeping: Keeping,
    private readonly budget: Budget,
  ) {
    const { variableCount } = cnf;
    for (let index = 0; index < clauseCount(cnf.clauses); index++) {
      budget.tick();
      const literals = new Set(clauseAt(cnf.clauses, index));
      const clause = [...literals];
      if (!clause.some((literal) => literals.has(-literal))) this.clauses.push(clause);
    }
    this.occurrences = findOccurrences({ variableCount, clauses: clausesFrom(this.clauses) });
    this.isKnown = new Uint8Array(variableCount + 1);
    this.unknownCounts = new Int32Array(this.clauses.length);
    this.waiting = new Int32Array(2 * variableCount + 2);
    for (const variable of chosen) this.isKnown[variable] = 1;
    this.clauses.forEach((clause, index) => {
      for (const literal of clause) {
        if (this.isKnown[Math.abs(literal)]) continue;
        this.unknownCounts[index]++;
        this.waiting[slotOf(literal)]++;
        this.forOthers.add(Math.abs(literal));
      }
      this.noteIfReady(index);
    });
  }

  run(): Definitions {
    const { cnf, chosen, steps } = this;
    const free: number[] = [];
    this.defineAll();
    // Encoders number a gate's inputs before its output, so the lowest unknown variable is likely an input.
    for (let variable = 1; variable <= cnf.variableCount; variable++) {
      if (this.isKnown[variable] || (this.keeping === 'some' && this.clausesOf(variable).length === 0))
        continue;
      free.push(variable);
      this.markKnown(variable);
      this.defineAll();
    }
    const constraints = this.clauses.filter((clause) => !this.satisfied.has(clause));
    return { cnf, chosen, free, steps, constraints };
  }

  /** Gates go first, since they are what the other version may have too. */
  private defineAll(): void {
    for (;;) {
      const forGate = this.forGates.take();
      const variable = forGate ?? this.forOthers.take();
      if (variable === undefined) return;
      if (this.isKnown[variable]) continue;
      const ready = this.ready.get(variable) ?? [];
      this.budget.tick(1 + ready.length);
      const found = forGate
        ? findGate(variable, ready)
        : (findDefinition(variable, ready) ?? this.skolemFunction(variable, ready));
      if (!found) continue;
      this.steps.push(found.step);
      for (const clause of found.satisfied) this.satisfied.add(clause);
      this.markKnown(variable);
    }
  }

  private skolemFunction(variable: number, ready: readonly Clause[]): Found | undefined {
    const literal = [variable, -variable].find((each) => this.waiting[slotOf(each)] === 0);
    return this.keeping === 'some' && literal ? forcedBy(literal, ready) : undefined;
  }

  private clausesOf(variable: number): number[] {
    const { occurrences } = this;
    return [...clausesWith(occurrences, variable), ...clausesWith(occurrences, -variable)];
  }

  private markKnown(variable: number): void {
    this.isKnown[variable] = 1;
    this.ready.delete(variable);
    for (const index of this.clausesOf(variable)) {
      this.unknownCounts[index]--;
      this.noteIfReady(index);
    }
  }

  private noteIfReady(index: number): void {
    if (this.unknownCounts[index] !== 1) return;
    const clause = this.clauses[index];
    const literal = clause.find((each) => !this.isKnown[Math.abs(each)]) as Literal;
    const variable = Math.abs(literal);
    if (!this.ready.get(variable)?.push(clause)) this.ready.set(variable, [clause]);
    this.waiting[slotOf(literal)]--;
    this.forGates.add(variable);
    this.forOthers.add(variable);
  }
}
