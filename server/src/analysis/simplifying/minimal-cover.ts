import { compareCovers, coversOf, type Cover, type CoverRow } from './cover.js';
import { PrimeSearch } from './searched-primes.js';
import { MOST_TABULATED, tabulatedRows } from './tabulated-primes.js';
import type { TargetFunction } from './target.js';

/**
 * Yields ever better DNFs of the target, each with no term or literal to spare. If it gets to its end, the last is
 * minimal. Throws `FormTooLarge` if the first would have more than `mostLiterals`.
 */
export function* minimalCovers(target: TargetFunction, mostLiterals: number): Generator<Cover, void> {
  const { engine, budget } = target;
  if (target.variables.length <= MOST_TABULATED) {
    yield* coversOf(engine, tabulatedRows(target), budget);
    return;
  }
  using search = new PrimeSearch(target, mostLiterals);
  let { cover: best, points } = search.irredundant(search.completed([]).cover);
  yield best;
  // A minimum cover of some points is a lower bound for the whole function. Points that it misses are added, until the
  // bounds meet.
  for (const rows: CoverRow[] = []; ;) {
    for (const point of points) rows.push(search.rowAt(point));
    const [bound] = [...coversOf(engine, rows, budget)].slice(-1);
    if (compareCovers(bound, best) === 0) return;
    const { cover: whole, missed } = search.completed(bound);
    const { cover, points: own } = search.irredundant(whole);
    if (compareCovers(cover, best) < 0) yield (best = cover);
    if (missed.length === 0) return;
    points = [...missed, ...own];
  }
}
