/** Circuits over the same chosen variables. They share their gates, so what they have in common needs no search. */
import { ClauseBuilder, clauseAt, type Clauses, type Literal } from '../../cnf/clauses.js';
import { FALSE, TRUE } from '../../formula/gates.js';
import { SharedGates } from '../../formula/shared-gates.js';
import type { Budget } from '../../solvers/budget.js';
import type { Oracle } from '../../solvers/cadical.js';
import type { Definitions } from './definitions.js';

export interface Copy {
  /** Some completion satisfies the CNF exactly if these hold for some values of the free variables. */
  readonly constraints: Clauses;
  /** The literal or the constant that stands for each variable of the CNF. */
  readonly wires: Int32Array;
}

export class Miter {
  readonly gates: SharedGates;

  /** The chosen variables keep their numbers, which are at most `inputCount`. */
  constructor(inputCount: number) {
    this.gates = new SharedGates(inputCount);
  }

  /** By default each free variable becomes a new input. */
  add(
    { cnf, chosen, free, steps, constraints }: Definitions,
    budget: Budget,
    wireOfFree: (variable: number) => Literal = () => ++this.gates.variableCount,
  ): Copy {
    const { gates } = this;
    const wires = new Int32Array(cnf.variableCount + 1).fill(FALSE);
    const wireOf = (literal: Literal): Literal => (literal > 0 ? wires[literal] : -wires[-literal]);
    for (const variable of chosen) wires[variable] = variable;
    for (const variable of free) wires[variable] = wireOfFree(variable);
    for (const step of steps) {
      budget.tick();
      const { output } = step;
      const demands = (clause: readonly Literal[]): Literal =>
        gates.all(clause.filter((literal) => literal !== output).map((literal) => -wireOf(literal)));
      const wire =
        step.kind === 'xor'
          ? gates.xor(wireOf(step.inputs[0]), wireOf(step.inputs[1]))
          : -gates.all(step.clauses.map((clause) => -demands(clause)));
      wires[Math.abs(output)] = Math.sign(output) * wire;
    }
    const out = new ClauseBuilder();
    for (const constraint of constraints) {
      budget.tick();
      const clause = constraint.map(wireOf);
      if (!clause.includes(TRUE)) out.add(clause.filter((literal) => literal !== FALSE));
    }
    return { constraints: out.build(), wires };
  }
}

/** Keeps a solver up to date with a miter that grows. The solver starts with the miter's inputs only. */
export class MiterSolver {
  /** The solver numbers its new variables itself. */
  private readonly numbers: number[];
  private loadedCount = 0;

  constructor(
    private readonly miter: Miter,
    private readonly oracle: Oracle,
    inputCount: number,
  ) {
    this.numbers = Array.from({ length: inputCount + 1 }, (_, variable) => variable);
  }

  /** Adds a clause of wires, after the gates that are new. */
  require(clause: Iterable<Literal>): void {
    const { gates } = this.miter;
    while (this.numbers.length <= gates.variableCount) this.numbers.push(this.oracle.newVariable());
    if (this.loadedCount < gates.definitions.count) {
      const definitions = gates.definitions.build();
      while (this.loadedCount < gates.definitions.count) this.add(clauseAt(definitions, this.loadedCount++));
    }
    this.add(clause);
  }

  requireAll(clauses: Clauses): void {
    for (let index = 1; index < clauses.offsets.length; index++) this.require(clauseAt(clauses, index - 1));
  }

  /** After a satisfiable call. */
  holds(wire: Literal): boolean {
    return wire === TRUE || (wire !== FALSE && this.oracle.holds(this.literalOf(wire)));
  }

  private add(clause: Iterable<Literal>): void {
    const wires = [...clause];
    if (wires.includes(TRUE)) return;
    this.oracle.add(wires.filter((wire) => wire !== FALSE).map((wire) => this.literalOf(wire)));
  }

  private literalOf(wire: Literal): Literal {
    return Math.sign(wire) * this.numbers[Math.abs(wire)];
  }
}
