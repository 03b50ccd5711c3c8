/**
 * Clause learning near a known model, which leaves out most of unit propagation. Only a literal that differs from the
 * model can break a clause, so only its clauses are looked at. One that is in thousands of clauses comes last: by then
 * there may be a conflict, or another known model that has it already.
 */
import type { Occurrences } from '../cnf/occurrences.js';
import { IntList } from '../text/int-list.js';
import type { BaseModels } from './base-models.js';
import { HEAVY, NONE, type LearningTrail } from './learning-trail.js';

const MOST_CONFLICTS = 30;
/** Past this many clauses, propagation is likely to be quicker. */
const MOST_WORK = 10_000;

export class LazySearch {
  /** Broken clauses that leave a choice. They wait, since what is forced may mend them. */
  private readonly waiting = new IntList();
  /** The literals that the base has lost, and whose many clauses are not looked at yet. */
  private readonly heavy = new IntList();
  /** How many literals of the trail, and how many of `waiting`, are dealt with. */
  private scanned = 0;
  private mended = 0;
  private work = 0;

  constructor(
    private readonly occurrences: Occurrences,
    private readonly blockers: Int32Array,
    private readonly state: LearningTrail,
    private readonly bases: BaseModels,
  ) {}

  /** Whether the trail can be extended so that it makes a model with the current base. Nothing if it gives up. */
  run(): boolean | undefined {
    const { state, bases, waiting, heavy } = this;
    this.work = 0;
    if (state.propagate(true) !== NONE) return false;
    bases.chooseNearest();
    this.startOver();
    for (let conflicts = 0; conflicts < MOST_CONFLICTS && this.work < MOST_WORK;) {
      let conflict = state.propagate(true);
      if (conflict === NONE) {
        if (this.scanned < state.trail.length) conflict = this.follow();
        else if (this.mended < waiting.length) conflict = this.mend(waiting.items[this.mended++], true);
        else if (heavy.length === 0) return true;
        else if (bases.current !== bases.chooseNearest()) this.startOver();
        else conflict = this.scan(heavy.pop());
      }
      if (conflict === NONE) continue;
      state.backtrackToLatestOf(conflict);
      if (!state.learnFrom(conflict)) return false;
      conflicts++;
      this.startOver();
    }
    return undefined;
  }

  private startOver(): void {
    const { unmet, agreed } = this.bases.current;
    this.waiting.length = this.heavy.length = this.mended = 0;
    this.scanned = agreed;
    for (let clause = unmet.first; clause < unmet.end; clause++) this.waiting.push(clause);
  }

  /** This and the next two return a clause that has become false, if one has. */
  private follow(): number {
    const { trail } = this.state;
    const { isInModel } = this.bases.current;
    while (this.scanned < trail.length) {
      const slot = trail.items[this.scanned++];
      if (isInModel[slot]) continue;
      if (this.state.clausesAgainst(slot) < HEAVY) return this.scan(slot ^ 1);
      this.heavy.push(slot ^ 1);
    }
    return NONE;
  }

  private scan(lost: number): number {
    const { blockers } = this;
    const { values } = this.state;
    const { isInModel } = this.bases.current;
    const { starts, clauses } = this.occurrences;
    const end = starts[lost + 1];
    if ((this.work += 1 + end - starts[lost]) >= MOST_WORK) return NONE;
    for (let i = starts[lost]; i < end; i++)
      if (values[blockers[i]] + isInModel[blockers[i]] <= 0 && this.mend(clauses[i], false) !== NONE)
        return clauses[i];
    return NONE;
  }

  private mend(clause: number, mayChoose: boolean): number {
    const { state } = this;
    const { isInModel } = this.bases.current;
    const open = state.openLiteralsIfBroken(clause, isInModel);
    if (open === 1) state.assign(state.repairOf(clause, isInModel), clause);
    else if (open > 1 && !mayChoose) this.waiting.push(clause);
    else if (open > 1) {
      state.openLevel();
      state.assume(state.repairOf(clause, isInModel));
    }
    return open === 0 ? clause : NONE;
  }
}
