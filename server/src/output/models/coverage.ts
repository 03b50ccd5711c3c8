/** What a test plan covers, in words and in JSON. */
import { MOST_VALUES } from '../../analysis/covering/boundary-values.js';
import type { Counts } from '../../analysis/covering/covering-array.js';
import type { Coverage } from '../../questions/coverage.js';
import { grouped, listed, plural, printable } from '../../text/wording.js';

/** The fields that `cover` adds to the JSON of `solve`. */
export interface CoverageJson {
  readonly strength: number;
  /** How many are possible, or `null` if it stopped before that was settled. */
  readonly combinations: number | null;
  /** If `combinations` is `null`: how many are not known to be impossible. */
  readonly combinationsAtMost?: number;
  /** How many the models have. */
  readonly covered: number;
  /** The values to cover of each number that has more than 20. */
  readonly boundaries?: Readonly<Record<string, readonly number[]>>;
  /** How many of the rows to start from are in the plan. They come first. */
  readonly kept?: number;
  /** Those that are no longer valid. They are counted from 1. */
  readonly dropped?: readonly { readonly row: number; readonly reason: string }[];
  /** Their columns that are no variable to cover. */
  readonly ignoredColumns?: readonly string[];
}

const MOST_NUMBERS_TOLD = 5;
const MOST_VALUES_TOLD = 12;
const NOUNS = ['combination', 'value', 'pair', 'triple'];

export function coverageJson({
  strength,
  covered,
  candidates,
  isSettled,
  boundaries,
  start,
}: Coverage): CoverageJson {
  return {
    strength,
    combinations: isSettled ? candidates : null,
    ...(!isSettled && { combinationsAtMost: candidates }),
    covered,
    ...(boundaries.length > 0 && { boundaries: Object.fromEntries(boundaries) }),
    ...start,
  };
}

/** Rounded down, so that only all is 100%. */
export function coveredShare({ covered, candidates }: Counts): string {
  return `${Math.floor((1000 * covered) / candidates) / 10}%`;
}

/** `9 rows cover all 54 possible pairs`, and then where each number with many values is covered. */
export function coverageNotes(rowCount: number, coverage: Coverage): string[] {
  const { boundaries } = coverage;
  const told = boundaries
    .slice(0, MOST_NUMBERS_TOLD)
    .map(([name, values]) => `${printable(name)} at ${listed(values, MOST_VALUES_TOLD)}`);
  if (boundaries.length > told.length) told.push(plural(boundaries.length - told.length, 'more number'));
  return [
    `${plural(rowCount, 'row')} ${rowCount === 1 ? 'covers' : 'cover'} ${coveredText(coverage)}`,
    ...(told.length > 0
      ? [`a number with over ${MOST_VALUES} values is covered only at its boundaries: ${told.join('; ')}`]
      : []),
  ];
}

function coveredText(coverage: Coverage): string {
  const { covered, candidates, isSettled, width } = coverage;
  const noun = NOUNS[width] ?? `${width}-way combination`;
  if (!isSettled)
    return `${plural(covered, noun)}; how many are possible is not settled, but it is at most ${grouped(candidates)}, so at least ${coveredShare(coverage)} are covered`;
  const possible = plural(candidates, `possible ${noun}`);
  if (covered === candidates) return covered === 1 ? `the only possible ${noun}` : `all ${possible}`;
  return `${grouped(covered)} of ${possible} (${coveredShare(coverage)})`;
}

/** What became of the rows to start from. Rows that were dropped for one reason share a line. */
export function startLines({ kept, dropped, ignoredColumns }: NonNullable<Coverage['start']>): string[] {
  const byReason = new Map<string, number[]>();
  for (const { row, reason } of dropped) {
    const rows = byReason.get(reason) ?? [];
    rows.push(row);
    byReason.set(reason, rows);
  }
  const ignored = listed(ignoredColumns.map((name) => `'${name}'`));
  return [
    `kept ${plural(kept, 'row')}`,
    ...Array.from(
      byReason,
      ([reason, rows]) =>
        `dropped ${rows.length === 1 ? 'row' : 'rows'} ${listed(rows, Infinity)}: ${reason}`,
    ),
    ...(ignored ? [`ignored ${ignored}: not among the variables to cover`] : []),
  ].map(printable);
}
