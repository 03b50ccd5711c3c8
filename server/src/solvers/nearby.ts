/**
 * A small clause-learning solver for many easy questions about clauses of which one model is known. A variable that
 * it has not assigned has its value in a known model, so only clauses that a changed variable breaks need a decision.
 * A question then costs as much as it changes, where a call to CaDiCaL costs a pass over all variables.
 */
import type { Cnf, Literal, Model } from '../cnf/clauses.js';
import { findOccurrences, slotOf, type Occurrences, blockersOf } from '../cnf/occurrences.js';
import { BaseModels, type Base, type ClauseRange } from './base-models.js';
import type { Budget } from './budget.js';

import { LazySearch } from './lazy-search.js';
import { LearningTrail, NONE } from './learning-trail.js';

const MOST_CONFLICTS = 300;
/**
 * Each attempt earns this many conflicts of credit. When the credit runs out the problem is too hard for this solver,
 * and all further attempts give up at once.
 */
const CONFLICTS_PER_ATTEMPT = 30;
const FIRST_CREDIT = 8 * MOST_CONFLICTS;

/** Inside, a literal is its slot, and `slot ^ 1` is its negation. */
export class NearbySolver {
  /** After a satisfiable attempt: the variables in which its model differs from an earlier one. */
  changed: readonly number[] = [];
  private credit = FIRST_CREDIT;
  private readonly occurrences: Occurrences;
  private readonly state: LearningTrail;
  private readonly bases: BaseModels;
  private readonly blockers: Int32Array;
  private readonly lazy: LazySearch;
  /** Whether level 0 must be propagated again, because a clause that was a reason there has been switched on or off. */
  private isStale = true;
  private leftOut: ClauseRange = { first: 0, end: 0 };
  /** By level: where `nextRepair` resumes, as a position on the trail and an index among that literal's clauses. */
  private readonly scanned = [0, 0];
  private readonly scannedClauses = [0, 0];

  /** `model` satisfies `cnf`, and has all of its variables. */
  constructor(
    cnf: Cnf,
    model: Model,
    private readonly budget: Budget,
  ) {
    this.occurrences = findOccurrences(cnf);
    this.state = new LearningTrail(cnf, this.occurrences.starts, budget);
    this.bases = new BaseModels(model, this.state);
    this.blockers = blockersOf(cnf, this.occurrences);
    this.lazy = new LazySearch(this.occurrences, this.blockers, this.state, this.bases);
  }

  /** A measure of the work done, which is the same in every run. */
  get visits(): number {
    return this.state.visits;
  }

  /** Whether the clauses can hold with the assumptions, or nothing if that is too hard to say. */
  attempt(assumptions: ArrayLike<Literal>, onConflict?: (clause: number) => void): boolean | undefined {
    return this.attemptFrom(undefined, assumptions, onConflict);
  }

  /** The variables to flip in a model of the caller's, so that it has the assumptions too, if it finds such. */
  changesFor(base: Base, assumptions: ArrayLike<Literal>): readonly number[] | undefined {
    return this.attemptFrom(base, assumptions) ? this.changed : undefined;
  }

  /** The same, for questions of which most change very little. */
  attemptLazily(assumptions: ArrayLike<Literal>): boolean | undefined {
    if (this.credit < 0) return undefined;
    const { state, bases } = this;

    this.refreshRoot();
    state.openLevel();
    let answer: boolean | undefined = true;
    for (let i = 0; i < assumptions.length; i++) answer &&= state.assume(slotOf(assumptions[i]));
    answer &&= this.lazy.run();
    if (answer) this.changed = bases.adoptTrail(this.leftOut);
    state.backToRoot();
    return answer ?? this.attempt(assumptions);
  }

  /** After a satisfiable attempt: the values of the variables from 1 to `variableCount`. */
  model(variableCount: number): Model {
    const { isInModel } = this.bases.current;
    const model = new Uint8Array(variableCount + 1);
    for (let variable = 1; variable <= variableCount; variable++)
      model[variable] = isInModel[slotOf(variable)];
    return model;
  }

  /** Some clauses that rule out the assumptions, if it finds any. No literal may have been fixed. */
  refutationOf(assumptions: ArrayLike<Literal>): Set<number> | undefined {
    const used = new Set<number>();
    const canHold = this.attempt(assumptions, (clause) => this.state.traceClause(clause, used));
    return canHold === false ? used : undefined;
  }

  /** Adds a literal that the clauses imply. After that, none of them may be left out. */
  fix(literal: Literal): void {
    this.refreshRoot();
    this.state.assume(slotOf(literal));
    this.state.propagate();
  }

  /** Runs `work` without the clauses from `first` up to `end`. If it returns true, they stay out. */
  without(first: number, end: number, work: () => boolean): boolean {
    const { state } = this;
    if (this.credit < 0) return work();
    this.refreshRoot();
    const isReason = (this.isStale = state.hasReasonAmong(first, end));
    this.leftOut = { first, end };
    state.switchClauses(first, end, 'paused');
    const staysOut = work();
    state.switchClauses(first, end, staysOut ? 'gone' : 'on');
    this.isStale ||= isReason && !staysOut;
    return staysOut;
  }

  private refreshRoot(): void {
    if (!this.isStale) return;
    this.state.propagateUnits();
    this.isStale = false;
    this.bases.forgetRoot();
  }

  private attemptFrom(
    given: Base | undefined,
    assumptions: ArrayLike<Literal>,
    onConflict?: (clause: number) => void,
  ): boolean | undefined {
    if (this.credit < 0) return undefined;
    this.credit += CONFLICTS_PER_ATTEMPT;
    this.refreshRoot();
    const answer = this.search(given, assumptions, onConflict);
    this.state.backToRoot();
    return answer;
  }

  private search(
    given: Base | undefined,
    assumptions: ArrayLike<Literal>,
    onConflict?: (clause: number) => void,
  ): boolean | undefined {
    const { state, scanned, scannedClauses } = this;
    state.openLevel();
    const propagate = (): number => {
      const conflict = state.propagate();
      if (conflict !== NONE) onConflict?.(conflict);
      return conflict;
    };
    for (let i = 0; i < assumptions.length; i++) {
      if (state.assume(slotOf(assumptions[i]))) continue;
      onConflict?.(state.reasonFor(slotOf(assumptions[i])));
      return false;
    }
    if (propagate() !== NONE) return false;
    // Every model has the literals of the root.
    if (given) given.agreed = state.rootLength;
    const base = given ?? this.bases.chooseNearest();
    scanned[state.level] = base.agreed;
    scannedClauses[state.level] = 0;
    for (let conflicts = 0; conflicts < MOST_CONFLICTS;) {
      const conflict = propagate();
      if (conflict !== NONE) {
        if (!state.learnFrom(conflict)) return false;
        conflicts++;
        this.credit--;
        continue;
      }
      const repair = this.nextRepair(base);
      if (repair === NONE) {
        this.changed = given ? this.bases.changesTo(given) : this.bases.adoptTrail(this.leftOut);
        return true;
      }
      state.openLevel();
      state.assume(repair);
      scanned[state.level] = scanned[state.level - 1];
      scannedClauses[state.level] = scannedClauses[state.level - 1];
    }
    return undefined;
  }

  /** An unassigned literal of a clause that the trail has made false in the base model, or `NONE`. */
  private nextRepair({ isInModel, unmet }: Base): number {
    const { scanned, scannedClauses, blockers } = this;
    const { trail, level, values } = this.state;
    const { starts, clauses } = this.occurrences;
    for (let at = scanned[level], skipped = scannedClauses[level]; at < trail.length; at++, skipped = 0) {
      const lost = trail.items[at] ^ 1;
      if (!isInModel[lost]) continue;
      this.budget.tick((starts[lost + 1] - starts[lost]) >> 5);
      for (let i = starts[lost] + skipped; i < starts[lost + 1]; i++) {
        if (values[blockers[i]] + isInModel[blockers[i]] > 0) continue;
        const repair = this.state.repairOf(clauses[i], isInModel);
        if (repair === NONE) continue;
        scanned[level] = at;
        scannedClauses[level] = i - starts[lost];
        return repair;
      }
    }
    for (let clause = unmet.first; clause < unmet.end; clause++) {
      const repair = this.state.repairOf(clause, isInModel);
      if (repair !== NONE) return repair;
    }
    return NONE;
  }
}
