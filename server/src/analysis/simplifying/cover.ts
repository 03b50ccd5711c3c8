/** The covering problem of two-level minimisation: the fewest prime terms, then the fewest literals. */
import { clausesFrom, type Literal } from '../../cnf/clauses.js';
import { Op } from '../../formula/formula.js';
import { formulaOfLists } from '../../formula/normal-forms.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import { Optimiser } from '../optimising/optimise.js';
import type { Goal } from '../optimising/maxsat-state.js';
import { shrunkCover } from './swapping.js';

/** Its literals are in the order of their variables. Equal terms are one object. */
export type Term = readonly Literal[];
export type Cover = readonly Term[];
/** All the prime terms that hold at a point which has to be covered. */
export type CoverRow = readonly Term[];

/** With at most this many rows left, the exact search ends sooner than the local search would, so that is skipped. */
const EASY_ROWS = 200;

/** Below 0 if `a` is better. */
export function compareCovers(a: Cover, b: Cover): number {
  return a.length - b.length || a.flat().length - b.flat().length;
}

function rowsOfEach(rows: readonly CoverRow[]): Map<Term, CoverRow[]> {
  const covered = new Map<Term, CoverRow[]>();
  for (const row of rows) {
    for (const term of row) if (!covered.get(term)?.push(row)) covered.set(term, [row]);
  }
  return covered;
}

/** Takes the essential terms, and drops the rows and terms that others dominate, until none is left to drop. */
function reduced(all: readonly CoverRow[], budget: Budget): { essential: Term[]; rows: readonly CoverRow[] } {
  const essential = new Set<Term>();
  for (let rows = all, size = Infinity; ;) {
    for (const row of rows) if (row.length === 1) essential.add(row[0]);
    rows = rows.filter((row) => !row.some((term) => essential.has(term)));
    if (size === (size = rows.flat().length)) return { essential: [...essential], rows };

    const spareRows = new Set<CoverRow>();
    const spareTerms = new Set<Term>();
    let covered = rowsOfEach(rows);
    for (const row of rows) {
      if (spareRows.has(row)) continue;
      for (const other of covered.get(row[0]) ?? []) {
        budget.tick();
        if (other !== row && row.every((term) => other.includes(term))) spareRows.add(other);
      }
    }
    rows = rows.filter((row) => !spareRows.has(row));
    covered = rowsOfEach(rows);
    for (const [term, own] of covered) {
      budget.tick(own.length);
      const replaces = (other: Term): boolean =>
        other !== term &&
        other.length <= term.length &&
        !spareTerms.has(other) &&
        own.every((row) => row.includes(other));
      if (own[0].some(replaces)) spareTerms.add(term);
    }
    rows = rows.map((row) => row.filter((term) => !spareTerms.has(term)));
  }
}

/** Drops terms, the longest first, as long as every row stays covered. */
function withoutSpares(cover: Cover, rows: readonly CoverRow[]): Term[] {
  const kept = new Set(cover);
  const covered = rowsOfEach(rows);
  for (const term of cover.toSorted((a, b) => b.length - a.length)) {
    kept.delete(term);
    if (covered.get(term)?.some((row) => !row.some((other) => kept.has(other)))) kept.add(term);
  }
  return [...kept];
}

/** One pass, for a result before any long work: each row that is still open takes its term with the most open rows. */
function quickCover(rows: readonly CoverRow[], budget: Budget): Term[] {
  const covered = rowsOfEach(rows);
  const gains = new Map([...covered].map(([term, own]) => [term, own.length]));
  const gainOf = (term: Term): number => gains.get(term) ?? 0;
  const open = new Set(rows.toSorted((a, b) => a.length - b.length));
  const cover: Term[] = [];
  for (const row of open) {
    budget.tick(row.length);
    const best = row.reduce((a, b) => (gainOf(b) > gainOf(a) ? b : a));
    cover.push(best);
    for (const other of covered.get(best) ?? [])
      if (open.delete(other)) for (const term of other) gains.set(term, gainOf(term) - 1);
  }
  return cover;
}

/** Takes again and again the term that covers most, where a row counts for more the fewer terms it has. */
function greedyCover(rows: readonly CoverRow[], budget: Budget): Term[] {
  const cover: Term[] = [];
  for (let left = rows; left.length > 0;) {
    const gains = new Map<Term, number>();
    for (const row of left) for (const term of row) gains.set(term, (gains.get(term) ?? 0) + 1 / row.length);
    budget.tick(left.length);
    const [best] = [...gains].reduce((a, b) => (b[1] > a[1] ? b : a));
    cover.push(best);
    left = left.filter((row) => !row.includes(best));
  }
  return cover;
}

/**
 * The covering problem as MaxSAT: each term is a variable, and each row a clause. It minimises terms, then literals.
 */
function goalOf(matrix: readonly number[][], terms: readonly Term[]): Goal {
  const clauses = clausesFrom(matrix.map((row) => row.map((place) => place + 1)));
  const items = clausesFrom([...terms, ...terms].map((_, i) => [(i % terms.length) + 1]));
  const objectives = {
    list: [0, terms.length].map((first) => ({ isMaximized: false, first, end: first + terms.length })),
    formula: formulaOfLists(Op.And, items),
    weights: BigInt64Array.from([...terms.map(() => 1n), ...terms.map(({ length }) => BigInt(length))]),
  };
  return { logic: { kind: 'clauses', variableCount: terms.length, clauses }, assumptions: [], objectives };
}

/** Yields ever better covers of the rows, with no term to spare. The last is a best one. */
export function* coversOf(
  engine: CadicalEngine,
  all: readonly CoverRow[],
  budget: Budget,
): Generator<Cover, void> {
  let cover = withoutSpares(quickCover(all, budget), all);
  yield cover;
  const { essential, rows } = reduced(all, budget);
  function* offer(chosen: readonly Term[]): Generator<Cover, void> {
    const found = withoutSpares([...essential, ...chosen], all);
    if (compareCovers(found, cover) < 0) yield (cover = found);
  }
  const greedy = greedyCover(rows, budget);
  yield* offer(greedy);
  if (rows.length === 0) return;

  const terms = [...new Set(rows.flat())];
  const places = new Map(terms.map((term, i) => [term, i]));
  const placesOf = (some: readonly Term[]): number[] => some.map((term) => places.get(term) ?? 0);
  const matrix = rows.map(placesOf);
  if (rows.length > EASY_ROWS)
    yield* offer(shrunkCover(matrix, placesOf(greedy), budget).map((place) => terms[place]));
  using optimiser = new Optimiser(engine, goalOf(matrix, terms), budget);
  for (const { model } of optimiser.advancesInClauses())
    if (model) yield* offer(terms.filter((_, i) => model[i + 1]));
}
