/** The table that compares this build with the baseline. */
import { baseline, thisBuild } from './builds.js';
import { memory, ratio, row, time } from './tables.js';
import type { Cost } from './cost.js';

/** A larger ratio is marked. */
const TOLERANCE = 1.1;

/** The rows that have a remark, to be repeated at the end. */
const remarkable: string[] = [];

function print(work: string, cells: readonly string[], remarks: readonly string[]): void {
  const line = row(work, cells) + (remarks.length > 0 ? `  ! ${remarks.join(', ')}` : '');
  if (remarks.length > 0) remarkable.push(line);
  console.log(line);
}

export function printComparisonHeading(): void {
  const other = baseline();
  if (!other) return;
  const columns = [thisBuild.name, other.name, 'ratio'];
  print('', [...columns, 'difference', ...columns], []);
}

export function printComparison(work: string, ours: Cost, theirs: Cost): void {
  const difference = ours.seconds - theirs.seconds;
  const remarks = {
    slower: ours.seconds > TOLERANCE * theirs.seconds,
    larger: ours.megabytes > TOLERANCE * theirs.megabytes,
    [`${thisBuild.name} ran out of time`]: ours.isOutOfTime,
    [`${baseline()?.name} ran out of time`]: theirs.isOutOfTime,
  };
  print(
    work,
    [
      time(ours.seconds),
      time(theirs.seconds),
      ratio(ours.seconds, theirs.seconds),
      (difference < 0 ? '-' : '+') + time(Math.abs(difference)),
      memory(ours.megabytes),
      memory(theirs.megabytes),
      ratio(ours.megabytes, theirs.megabytes),
    ],
    Object.keys(remarks).filter((remark) => remarks[remark]),
  );
  if (ours.slowest && theirs.slowest)
    printComparison(
      `${work}, slowest`,
      { seconds: ours.slowest, megabytes: NaN },
      { seconds: theirs.slowest, megabytes: NaN },
    );
}

/** For a measurement that the baseline has no figure for. */
export function printUnmatched(work: string, ours: Cost, reason: string): void {
  if (baseline()) print(work, [time(ours.seconds), '', '', '', memory(ours.megabytes), '', ''], [reason]);
}

export function printComparisonSummary(): void {
  if (!baseline()) return;
  console.log(`\n== above ${TOLERANCE}×, unfinished or not compared`);
  console.log(remarkable.join('\n') || 'Nothing.');
}
