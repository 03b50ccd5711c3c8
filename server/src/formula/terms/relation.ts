/** A formula about terms, as clauses. */
import type { Literal } from '../../cnf/clauses.js';
import { FALSE, TRUE } from '../gates.js';
import type { SharedGates } from '../shared-gates.js';

export type Clause = readonly Literal[];

/**
 * Each polarity is a set of clauses of its own. An asserted relation then needs no helper, and a nested one needs only
 * one, where gates would take one for each clause. Nothing is encoded until it is asked for.
 */
export class EncodedRelation {
  private readonly known = new Map<boolean, readonly Clause[]>();
  private output?: Literal;

  /** Without `whenFalse`, the negation goes through a gate for each clause. */
  constructor(
    private readonly gates: SharedGates,
    private readonly whenTrue: () => readonly Clause[],
    private readonly whenFalse?: () => readonly Clause[],
  ) {}

  static of(gates: SharedGates, literal: Literal): EncodedRelation {
    return new EncodedRelation(
      gates,
      () => [[literal]],
      () => [[-literal]],
    );
  }

  /** They hold just if the relation has this truth. No literal in them is a constant. */
  clauses(truth: boolean): readonly Clause[] {
    let clauses = this.known.get(truth);
    if (!clauses) {
      const made = truth ? this.whenTrue() : (this.whenFalse?.() ?? [[-this.literal]]);
      clauses = made.flatMap((clause) => (clause.includes(TRUE) ? [] : [withoutFalse(clause)]));
      if (clauses.some(({ length }) => length === 0)) clauses = [[]];
      this.known.set(truth, clauses);
    }
    return clauses;
  }

  get literal(): Literal {
    return (this.output ??= this.reified());
  }

  get negation(): EncodedRelation {
    const negation = new EncodedRelation(
      this.gates,
      () => this.clauses(false),
      () => this.clauses(true),
    );
    negation.reified = () => -this.literal;
    return negation;
  }

  private reified(): Literal {
    const { gates } = this;
    const asGates = (truth: boolean): Literal =>
      gates.all(this.clauses(truth).map((clause) => gates.any(clause)));
    const isOneGate = (truth: boolean): boolean =>
      this.clauses(truth).length <= 1 || this.clauses(truth).every(({ length }) => length === 1);
    if (!this.whenFalse || isOneGate(true)) return asGates(true);
    if (isOneGate(false)) return -asGates(false);
    const output = gates.newHelper();
    for (const clause of this.clauses(true)) gates.define([-output, ...clause]);
    for (const clause of this.clauses(false)) gates.define([output, ...clause]);
    return output;
  }
}

function withoutFalse(clause: Clause): Clause {
  return clause.includes(FALSE) ? clause.filter((literal) => literal !== FALSE) : clause;
}

/** Up to this many literals, a clause for each pair is smaller than a ladder, or not much larger. */
export const MOST_PAIRWISE = 12;

export function atMostOneClauses(gates: SharedGates, literals: readonly Literal[]): Clause[] {
  if (literals.length <= MOST_PAIRWISE)
    return literals.flatMap((a, i) => literals.slice(i + 1).map((b) => [-a, -b]));
  let before = literals[0];
  return literals.slice(1).map((literal, i) => {
    if (i > 0) before = gates.or(before, literals[i]);
    return [-before, -literal];
  });
}
