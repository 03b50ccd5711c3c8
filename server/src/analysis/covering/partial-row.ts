/**
 * A row that is being built. Unit propagation keeps out most levels that do not fit, and a search then completes it to a
 * model, which has the required literals and as much of the rest as comes easily.
 */
import type { Literal, Model } from '../../cnf/clauses.js';
import { findOccurrences, slotOf } from '../../cnf/occurrences.js';
import { LearningTrail, NONE } from '../../solvers/learning-trail.js';
import { upTo, type Session } from '../session.js';
import type { Levels } from './factors.js';

/** After this many, CaDiCaL completes the row. */
const MOST_CONFLICTS = 300;

export class PartialRow {
  private readonly state: LearningTrail;
  private required: readonly Literal[] = [];
  private preferred: Literal[] = [];
  private readonly allFalse: readonly Literal[];

  /** The session must have a model. */
  constructor(
    private readonly session: Session,
    private readonly levels: Levels,
  ) {
    const { cnf, budget } = session;
    this.state = new LearningTrail(cnf, findOccurrences(cnf).starts, budget);
    this.state.propagateUnits();
    this.allFalse = upTo(cnf.variableCount, 1).map((variable) => -variable);
  }

  /** Starts a new row. Returns false if propagation shows that no model has these literals. */
  begin(required: readonly Literal[]): boolean {
    const { state } = this;
    if (state.level > 0) state.backToRoot();
    this.required = required;
    this.preferred = [];
    state.openLevel();
    return required.every((literal) => state.assume(slotOf(literal))) && state.propagate() === NONE;
  }

  has(level: number): boolean {
    for (const literal of this.levels.literals[level])
      if (this.state.values[slotOf(literal)] <= 0) return false;
    return true;
  }

  excludes(level: number): boolean {
    for (const literal of this.levels.literals[level])
      if (this.state.values[slotOf(literal)] < 0) return true;
    return false;
  }

  /** Adds all of the levels or, if propagation refutes them, none. */
  add(levels: Iterable<number>): boolean {
    const { state } = this;
    const before = state.level;
    const literals = this.levels.literalsOf(levels);
    for (const literal of literals) {
      const slot = slotOf(literal);
      if (state.values[slot] > 0) continue;
      state.openLevel();
      if (state.assume(slot) && state.propagate() === NONE) continue;
      state.backtrackTo(before);
      return false;
    }
    if (state.level > before) for (const literal of literals) this.preferred.push(literal);
    return true;
  }

  /** A model with the helpers, or nothing if none has the required literals. */
  complete(): Model | undefined {
    const canHold = this.search();
    if (canHold === undefined) return this.completeByOracle();
    if (!canHold) return undefined;
    return new Uint8Array(this.allFalse.length + 1).map((_, variable) =>
      Number(this.state.values[slotOf(variable)] > 0),
    );
  }

  private search(): boolean | undefined {
    const { state } = this;
    const decisions = this.preferred.concat(this.allFalse);
    for (let next = 0, conflicts = 0; conflicts < MOST_CONFLICTS;) {
      const conflict = state.propagate();
      if (conflict !== NONE) {
        if (!state.learnFrom(conflict)) return false;
        conflicts++;
        next = 0;
        continue;
      }
      while (next < decisions.length && state.values[slotOf(decisions[next])] !== 0) next++;
      if (next === decisions.length) return true;
      state.openLevel();
      state.assume(slotOf(decisions[next]));
    }
    return undefined;
  }

  private completeByOracle(): Model | undefined {
    const { oracle, cnf } = this.session;
    for (const literal of this.preferred) oracle.prefer(literal);
    const model = oracle.solve(this.required) ? oracle.model(cnf.variableCount) : undefined;
    for (const literal of this.preferred) oracle.forgetPreference(Math.abs(literal));
    return model;
  }
}
