/** A covering array: a few models that together have every possible combination of `strength` values. */
import { clauseCount, type Literal, type Model } from '../../cnf/clauses.js';
import { Random } from '../../cnf/random.js';
import type { Session } from '../session.js';
import { withPossibleEnds } from './boundary-values.js';
import { Combinations } from './combinations.js';
import { Levels, type Factor, type Row } from './factors.js';
import { Greedy } from './greedy.js';
import { modelFinder, type ModelFinder } from './possibility.js';
import { canRemoveRows, RowRemoval } from './row-removal.js';

export interface CoverQuestion {
  readonly factors: readonly Factor[];
  /** At most the number of factors. */
  readonly strength: number;
  readonly seed: number;
  /** The most rows. It may be `Infinity`. */
  readonly limit: number;
  /** The literals of each row to start from. */
  readonly start: readonly (readonly Literal[])[];
}

/** What is known of the combinations. */
export interface Counts {
  readonly covered: number;
  /** Those that are not known to be impossible. */
  readonly candidates: number;
  /** Whether all of those are known to be possible. */
  readonly isSettled: boolean;
}

/** After each, the rows so far and the counts agree, so the search can be stopped anywhere. */
export type CoverEvent =
  | { readonly type: 'encoded'; readonly helpers: number; readonly clauses: number }
  | { readonly type: 'unsat' }
  | { readonly type: 'factors'; readonly factors: readonly Factor[] }
  /** No model has this row of `start`. */
  | { readonly type: 'invalid'; readonly index: number }
  | {
      readonly type: 'added';
      readonly models: readonly Model[];
      readonly isGiven?: boolean;
      readonly counts: Counts;
    }
  /** These are the rows now. A number stands for the row that was at that place before. */
  | { readonly type: 'replaced'; readonly models: readonly (Model | number)[]; readonly counts: Counts };

/**
 * Rows show many combinations to be possible at once. So the rest are decided one by one only when there are
 * `FEWEST_ROWS` and the last has covered less than `STALLING_SHARE` of them, or when `MOST_REFUTED` were tried in vain.
 */
const FEWEST_ROWS = 50;
const STALLING_SHARE = 0.02;
const MOST_REFUTED = 1000;
/** Row removal hardly ever halves an array, so building stops at this many times the limit. */
const MOST_OVER_LIMIT = 2;

export function* coveringArray(session: Session, question: CoverQuestion): Generator<CoverEvent, void, void> {
  const { cnf, logic, assumptions } = session;
  yield {
    type: 'encoded',
    helpers: cnf.variableCount - logic.variableCount,
    clauses: clauseCount(cnf.clauses) - assumptions.length,
  };
  const model = session.findModel();
  if (!model) return yield { type: 'unsat' };
  if (question.strength === 0)
    return yield { type: 'added', models: [model], counts: { covered: 1, candidates: 1, isSettled: true } };
  yield* new Covering(session, question).run();
}

class Covering {
  private readonly rows: Row[] = [];
  private readonly random: Random;
  private readonly modelWith: ModelFinder;
  private readonly combinations: Combinations;
  private readonly greedy: Greedy;
  /** By the rows within the limit. */
  private covered = 0;

  constructor(
    private readonly session: Session,
    private readonly question: CoverQuestion,
  ) {
    this.modelWith = modelFinder(session);
    this.random = new Random(question.seed);
    const levels = new Levels(question.factors.map((factor) => withPossibleEnds(factor, this.modelWith)));
    this.combinations = new Combinations(levels, question.strength, session.budget);
    this.greedy = new Greedy(session, this.combinations, this.random);
  }

  *run(): Generator<CoverEvent, void, void> {
    const { greedy, combinations, rows } = this;
    yield { type: 'factors', factors: combinations.levels.factors };
    for (const [index, literals] of this.question.start.entries()) {
      const row = greedy.addGiven(literals);
      yield row ? this.added(row) : { type: 'invalid', index };
    }
    yield* this.build();
    if (greedy.open === 0 && canRemoveRows(combinations, rows.length)) yield* this.shrink();
  }

  private *build(): Generator<CoverEvent, void, void> {
    const { greedy, rows } = this;
    const { limit } = this.question;
    let refuted = 0;
    while (greedy.open > 0 && !(greedy.isSettled && rows.length >= MOST_OVER_LIMIT * limit)) {
      const { open } = greedy;
      const row = greedy.addNext();
      if (row) yield this.added(row);
      else refuted++;
      const isStalling = row
        ? rows.length >= FEWEST_ROWS && open - greedy.open < STALLING_SHARE * open
        : refuted >= MOST_REFUTED;
      if (greedy.isSettled || !isStalling || (refuted === 0 && rows.length < limit)) continue;
      greedy.settle(this.modelWith);
      yield this.added();
    }
    yield this.added();
  }

  private *shrink(): Generator<CoverEvent, void, void> {
    const { session, rows, greedy } = this;
    const { limit } = this.question;
    const counts = { covered: greedy.covered, candidates: greedy.covered, isSettled: true };
    let told = rows.slice(0, limit);
    const removal = new RowRemoval(rows, this.combinations, session.nearbySolver(), this.random);
    for (const smaller of removal.smallerArrays()) {
      if (smaller.length > limit) continue;
      const places = new Map(told.map((row, place) => [row, place]));
      yield { type: 'replaced', models: smaller.map((row) => places.get(row) ?? this.checked(row)), counts };
      told = smaller;
    }
  }

  /** A row beyond the limit is kept from the caller, and only tells more of the counts. */
  private added(row?: Row): CoverEvent {
    const { covered, open, isSettled } = this.greedy;
    const isTold = row !== undefined && this.rows.push(row) <= this.question.limit;
    if (isTold) this.covered = covered;
    return {
      type: 'added',
      models: isTold ? [this.checked(row)] : [],
      isGiven: row?.given !== undefined,
      counts: { covered: this.covered, candidates: covered + open, isSettled },
    };
  }

  private checked({ model }: Row): Model {
    const own = model.slice(0, this.session.logic.variableCount + 1);
    this.session.check(own);
    return own;
  }
}
