/** Collects prime implicates: clauses that the problem implies, and would not imply with one literal fewer. */
import type { Literal } from '../../cnf/clauses.js';
import type { NearbySolver } from '../../solvers/nearby.js';
import type { Clause } from '../../solvers/textbook/steps.js';
import type { Session } from '../session.js';
import { SubsumingSet } from './subsuming-set.js';

export class TooLarge extends Error {}

function byVariable(a: Literal, b: Literal): number {
  return Math.abs(a) - Math.abs(b);
}

/** Short clauses first, and those in the order of their variables. */
function inReadingOrder(a: Clause, b: Clause): number {
  return a.length - b.length || a.reduce((order, literal, i) => order || byVariable(literal, b[i]), 0);
}

export class Implicates {
  readonly list: Clause[] = [];
  private readonly known: SubsumingSet;
  private readonly nearby: NearbySolver;
  /** The pairs of a large group would ask about the same literals again and again. */
  private readonly isForced = new Map<Literal, boolean>();

  /** The session must have a model. Beyond `literalsLeft`, `add` throws `TooLarge`. */
  constructor(
    private readonly session: Session,
    private literalsLeft: number,
  ) {
    this.known = new SubsumingSet(session.logic.variableCount, session.budget);
    this.nearby = session.nearbySolver();
  }

  /** The clause must be implied. Returns the part of it that is prime, or itself if such a part is there already. */
  add(clause: Clause): Clause {
    if (this.known.subsumes(clause)) return clause;
    let prime = clause.toSorted(byVariable);
    for (const literal of prime.toReversed()) {
      const shorter = prime.filter((other) => other !== literal);
      if (this.isImplied(shorter)) prime = shorter;
    }
    this.known.add(prime);
    this.list.push(prime);
    if ((this.literalsLeft -= prime.length) < 0) throw new TooLarge();
    return prime;
  }

  /**
   * Clauses that say the same. Of variables that are always equal, the first stands for all, and each other one is only
   * said to equal it. The earlier a clause is, the better it is to keep.
   */
  withEquivalencesApart(): Clause[] {
    const { variableCount } = this.session.logic;
    const earlier = new Int32Array(variableCount + 1);
    const firstOf = (variable: number): number => {
      while (earlier[variable] !== 0) variable = earlier[variable];
      return variable;
    };
    for (const clause of this.list) {
      if (clause.length !== 2 || clause[0] * clause[1] > 0) continue;
      const [one, other] = clause.map((literal) => firstOf(Math.abs(literal)));
      if (one !== other && this.isImplied([-clause[0], -clause[1]]))
        earlier[Math.max(one, other)] = Math.min(one, other);
    }
    const equivalences: Clause[] = [];
    for (let variable = 1; variable <= variableCount; variable++)
      if (earlier[variable] !== 0)
        equivalences.push([-firstOf(variable), variable], [firstOf(variable), -variable]);
    const seen = new SubsumingSet(variableCount, this.session.budget);
    const others = this.list
      .map((clause) =>
        clause.map((literal) => Math.sign(literal) * firstOf(Math.abs(literal))).sort(byVariable),
      )
      .filter((clause) => clause[0] !== -clause[1] && seen.add(clause));
    return [...equivalences, ...others.sort(inReadingOrder)];
  }

  private isImplied(clause: Clause): boolean {
    const opposites = clause.map((literal) => -literal);
    const known = clause.length === 1 ? this.isForced.get(clause[0]) : undefined;
    const isImplied = known ?? !(this.nearby.attempt(opposites) ?? this.session.oracle.solve(opposites));
    if (clause.length === 1) this.isForced.set(clause[0], isImplied);
    return isImplied;
  }
}
