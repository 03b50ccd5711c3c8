/**
 * Builds a covering array one row at a time. Each row starts from a combination that is still open. While many are open,
 * each further factor takes the level that covers most, as in AETG. Once few are, they are listed and packed into rows.
 */
import type { Literal } from '../../cnf/clauses.js';
import type { Random } from '../../cnf/random.js';
import { upTo, type Session } from '../session.js';
import type { Combinations } from './combinations.js';
import type { Levels, Row } from './factors.js';
import { OpenList } from './open-list.js';
import { PartialRow } from './partial-row.js';
import { possibilityTest, type ModelFinder } from './possibility.js';

const OPEN = 0;
/** Covered, or impossible. */
const CLOSED = 1;

/** The open combinations are listed once they are this share of those in one row, so that a pass over them is cheap. */
const LISTED_PER_ROW = 0.5;
const MOST_LISTED = 1_000_000;

export class Greedy {
  covered = 0;
  /** The combinations that are neither covered nor known to be impossible. */
  open: number;
  private hasSettled = false;
  private readonly states: Uint8Array;
  private readonly levels: Levels;
  private readonly partial: PartialRow;
  private list?: OpenList;

  constructor(
    session: Session,
    private readonly combinations: Combinations,
    private readonly random: Random,
  ) {
    this.open = combinations.count;
    this.states = new Uint8Array(combinations.count);
    this.levels = combinations.levels;
    this.partial = new PartialRow(session, this.levels);
  }

  /** Whether all the open combinations are known to be possible. */
  get isSettled(): boolean {
    return this.hasSettled || this.open === 0;
  }

  /** Adds a row with these literals, if there is one. */
  addGiven(literals: readonly Literal[]): Row | undefined {
    return this.addRow(literals, literals);
  }

  /** Adds a row for an open combination. Returns nothing if that turns out to be impossible. */
  addNext(): Row | undefined {
    const { combinations, states } = this;
    if (this.open <= Math.min(combinations.perRow * LISTED_PER_ROW, MOST_LISTED))
      this.list ??= new OpenList(
        combinations,
        [...this.openIndices()],
        (index) => states[index] === OPEN,
        this.random,
      );
    const index = this.list?.first() ?? this.anyOpenIndex();
    const row = this.addRow(this.levels.literalsOf(combinations.levelsAt(index)));
    if (!row) this.ruleOut(index);
    return row;
  }

  /** Rules out all the impossible combinations. */
  settle(modelWith: ModelFinder): void {
    const isPossible = possibilityTest(this.levels, this.partial, modelWith);
    for (const index of this.openIndices())
      if (!isPossible(this.combinations.levelsAt(index))) this.ruleOut(index);
    this.hasSettled = true;
  }

  private ruleOut(index: number): void {
    this.states[index] = CLOSED;
    this.open--;
  }

  private *openIndices(): Generator<number> {
    for (let index = -1; (index = this.states.indexOf(OPEN, index + 1)) >= 0;) {
      this.combinations.budget.tick();
      yield index;
    }
  }

  private anyOpenIndex(): number {
    const index = this.states.indexOf(OPEN, this.random.below(this.states.length));
    return index < 0 ? this.states.indexOf(OPEN) : index;
  }

  private addRow(required: readonly Literal[], given?: readonly Literal[]): Row | undefined {
    const { partial, states } = this;
    if (!partial.begin(required)) return undefined;
    this.list?.packInto(partial);
    this.chooseLevels();
    const model = partial.complete();
    if (!model) return undefined;
    const row = this.levels.rowOf(model, given);
    let gain = 0;
    const close = (index: number): void => {
      gain += CLOSED - states[index];
      states[index] = CLOSED;
    };
    if (this.list) this.list.inRow(row.cells, close);
    else
      this.combinations.inRow(row.cells, ({ items, length }) => {
        for (let i = 0; i < length; i++) close(items[i]);
      });
    this.covered += gain;
    this.open -= gain;
    return row;
  }

  /** Gives each factor that is still free the level with the most open combinations among those chosen so far. */
  private chooseLevels(): void {
    const { partial, random } = this;
    const { starts, factors } = this.levels;
    const chosen = new Int32Array(factors.length);
    let count = 0;
    const free: number[][] = [];
    for (let factor = 0; factor < factors.length; factor++) {
      const candidates = upTo(starts[factor + 1] - starts[factor], starts[factor]);
      const held = candidates.find((level) => partial.has(level));
      if (held === undefined) free.push(candidates);
      else chosen[count++] = held;
    }
    for (const candidates of random.shuffle(free)) {
      const fitting = random.shuffle(candidates.filter((level) => !partial.excludes(level)));
      // After packing, no level completes a further combination.
      const isChoice = fitting.length > 1 && !this.list;
      const best = fitting
        .map((level) => ({ level, gain: isChoice ? this.gainOf(level, chosen, count) : 0 }))
        .sort((a, b) => b.gain - a.gain)
        .find(({ level }) => partial.add([level]));
      if (!best || this.list) continue;
      let at = count++;
      for (; at > 0 && chosen[at - 1] > best.level; at--) chosen[at] = chosen[at - 1];
      chosen[at] = best.level;
    }
  }

  private gainOf(level: number, chosen: Int32Array, count: number): number {
    const { states } = this;
    const { items, length } = this.combinations.with(level, chosen, count);
    let closed = 0;
    for (let i = 0; i < length; i++) closed += states[items[i]];
    return length - closed;
  }
}
