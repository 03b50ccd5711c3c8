/**
 * Shows by local search that variables are not forced: flip one in a model, then flip others until all constraints hold
 * again. Moving the true variable of `exactly(1, …)` takes two flips, where propagation would visit every operand.
 */
import { clauseAt, clauseCount, holds, literalIn, type Literal, type Model } from '../../cnf/clauses.js';
import { clausesWith, findOccurrences, type Occurrences } from '../../cnf/occurrences.js';
import { isConstant, TRUE } from '../../formula/gates.js';
import type { Budget } from '../../solvers/budget.js';
import { Assignment } from '../counting/assignment.js';
import { rulesOf, type Rules } from '../counting/rules.js';
import { upTo, type Session } from '../session.js';

const MOST_FLIPS = 16;

/** The candidates that may still be forced. All are true in `model`, which is the session's model. */
export function withoutFlippable(session: Session, model: Model, candidates: readonly Literal[]): Literal[] {
  const flipper = new Flipper(rulesOf(session.logic), session.assumptions, model, session.budget);
  const isFree = new Set<number>();
  for (const variable of candidates.map(Math.abs))
    if (!isFree.has(variable)) for (const flipped of flipper.flipsWith(variable)) isFree.add(flipped);
  return candidates.filter((literal) => !isFree.has(Math.abs(literal)));
}

/** Every search starts from the same model, and flips no variable twice. */
class Flipper {
  private readonly assignment: Assignment;
  private readonly occurrences: Occurrences;
  /** The current assignment, helpers included. */
  private readonly values: Model;
  /** Whether a variable is forced by propagation, or has been flipped in this search. */
  private readonly isPinned: Uint8Array;
  /** By clause: how many of its literals are true. */
  private readonly trueCounts: Int32Array;
  /** By sum: the weight of its true literals. */
  private readonly totals: Float64Array;
  /** By sum: the variables whose flip raises it, and those whose flip lowers it. */
  private readonly raising: number[][];
  private readonly lowering: number[][];

  constructor(
    private readonly rules: Rules,
    assumptions: readonly Literal[],
    model: Model,
    private readonly budget: Budget,
  ) {
    const assignment = (this.assignment = new Assignment(rules));
    const { trail } = assignment.propagator;
    for (const literal of assumptions) assignment.assume(literal);
    this.isPinned = new Uint8Array(rules.variableCount + 1);
    for (const literal of trail.view()) this.isPinned[Math.abs(literal)] = 1;

    const isModel = upTo(model.length - 1, 1).every((variable) =>
      assignment.assume(literalIn(model, variable)),
    );
    if (!isModel || trail.length < rules.variableCount) throw new Error('A model does not decide the rules.');
    const values = (this.values = new Uint8Array(rules.variableCount + 1));
    for (const literal of trail.view()) values[Math.abs(literal)] = Number(literal > 0);

    this.occurrences = findOccurrences(rules);
    this.trueCounts = new Int32Array(clauseCount(rules.clauses));
    for (const literal of trail.view()) this.countAsTrue(literal, 1);
    this.totals = assignment.reached.slice();
    const openVariables = (literals: readonly Literal[], isTrue: boolean): number[] =>
      literals
        .filter((literal) => !this.isPinned[Math.abs(literal)] && holds(literal, values) === isTrue)
        .map(Math.abs);
    this.raising = rules.sums.map(({ literals }) => openVariables(literals, false));
    this.lowering = rules.sums.map(({ literals }) => openVariables(literals, true));
  }

  /** The variables in which another model differs, with `first` among them. There are none if it finds no model. */
  flipsWith(first: number): number[] {
    if (this.isPinned[first]) return [];
    const flipped = [first];
    this.flip(first);
    const isModel = this.repair(flipped);
    for (const variable of flipped) this.flip(variable);
    return isModel ? flipped : [];
  }

  /**
   * Flips variables until all constraints hold, and appends them to `flipped`. A flip can break only constraints on its
   * own variable, and the loop reaches that variable later.
   */
  private repair(flipped: number[]): boolean {
    const { starts, sums } = this.assignment.terms;
    const tryToFlip = (variable: number | undefined): boolean => {
      if (variable === undefined || flipped.length === MOST_FLIPS) return false;
      flipped.push(variable);
      this.flip(variable);
      return true;
    };
    for (const variable of flipped) {
      for (const clause of clausesWith(this.occurrences, -literalIn(this.values, variable)))
        if (this.trueCounts[clause] === 0 && !tryToFlip(this.repairOfClause(clause))) return false;
      for (const sum of sums.subarray(starts[variable], starts[variable + 1]))
        while (this.isBroken(sum)) if (!tryToFlip(this.repairOfSum(sum))) return false;
    }
    return true;
  }

  private repairOfClause(clause: number): number | undefined {
    const open = clauseAt(this.rules.clauses, clause).find((literal) => !this.isPinned[Math.abs(literal)]);
    return open && Math.abs(open);
  }

  private isBroken(sum: number): boolean {
    const { least, most, output } = this.rules.sums[sum];
    const isInRange = least <= this.totals[sum] && this.totals[sum] <= most;
    return isInRange !== (isConstant(output) ? output === TRUE : holds(output, this.values));
  }

  private repairOfSum(sum: number): number | undefined {
    const { least, most, output } = this.rules.sums[sum];
    if (!isConstant(output) && !this.isPinned[Math.abs(output)]) return Math.abs(output);
    const total = this.totals[sum];
    // If the total is within the range, the output is false, so the total has to leave the range.
    const mustRise = total < least || (total <= most && least === 0);
    return (mustRise ? this.raising : this.lowering)[sum].find((variable) => !this.isPinned[variable]);
  }

  /** A second flip undoes the first, and frees the variable again. */
  private flip(variable: number): void {
    const { starts, sums, weights } = this.assignment.terms;
    this.values[variable] ^= 1;
    this.isPinned[variable] ^= 1;
    const literal = literalIn(this.values, variable);
    this.countAsTrue(literal, 1);
    this.countAsTrue(-literal, -1);
    for (let term = starts[variable]; term < starts[variable + 1]; term++)
      this.totals[sums[term]] += Math.sign(literal) * weights[term];
  }

  private countAsTrue(literal: Literal, change: 1 | -1): void {
    const clauses = clausesWith(this.occurrences, literal);
    this.budget.tick(1 + (clauses.length >> 6));
    for (const clause of clauses) this.trueCounts[clause] += change;
  }
}
