/** The text of `equiv`, in two pieces, so that the first need not wait for the counts. */
import type { Absent } from '../../analysis/comparing/absent.js';
import type { ModelCounts } from '../../analysis/comparing/effects.js';
import type { Comparison } from '../../questions/compare.js';
import type { Reason } from '../../solvers/budget.js';
import { grouped, listed, modelCount, printable, readableNumber } from '../../text/wording.js';
import { examplesOf, type ShownExample } from './examples.js';
import { othersNotes } from './others.js';
import {
  absenceSentences,
  forcedLists,
  omissionSentence,
  projectionSentences,
  scopeSentences,
  unsharedLists,
  type NameList,
} from './sentences.js';

const MOST_LISTED = 20;

function listLine({ title, names }: Omit<NameList, 'mark'>): string {
  return `${title}: ${listed(names, MOST_LISTED)}.`;
}

/** The front end's words for how to choose a reading, such as `add --absent off`. */
export type Choosing = (absent: Absent) => string;

export function unsharedLines(comparison: Comparison, choosing: Choosing): string[] {
  const { first, second } = comparison;
  const lists = unsharedLists(comparison, first.source.name, second.source.name).map(listLine);
  const other = comparison.absent === 'off' ? 'free' : 'off';
  const advice = `To take it as ${other}, ${choosing(other)}.`;
  return [...lists, ...absenceSentences(comparison).map((sentence) => `${sentence} ${advice}`)];
}

function relationSentence({ first, second, relation }: Comparison): string {
  if (!relation) return `${second.source.name} loses models.`;
  return relation === 'stricter' || relation === 'looser'
    ? `${second.source.name} is ${relation}.`
    : `${first.source.name} and ${second.source.name} are ${relation}.`;
}

function countSentence({ first, second }: Comparison, counts: ModelCounts): string {
  const are = (count: string): string =>
    count === '0' ? 'none is' : `${readableNumber(count)} ${count === '1' ? 'is' : 'are'}`;
  const totals = `${first.source.name} allows ${modelCount(counts.first)} and ${second.source.name} ${readableNumber(counts.second)}`;
  return `${totals}: ${are(counts.lost)} lost, ${are(counts.gained)} gained.`;
}

/** Unless the two are equivalent, its last line is left open for `effectsText`. */
export function comparisonText(comparison: Comparison, choosing: Choosing): string {
  if (comparison.relation === 'equivalent') return 'equivalent\n';
  return ['not equivalent', ...unsharedLines(comparison, choosing), relationSentence(comparison)]
    .map(printable)
    .join('\n');
}

/** `remedy` is the advice to show after a sentence that says that a result is missing. */
export function effectsText(comparison: Comparison, remedy: string): string {
  const { counts } = comparison;
  const omission = omissionSentence(comparison);
  const lines = [
    counts ? ` ${countSentence(comparison, counts)}` : '',
    ...scopeSentences(comparison),
    ...(omission ? [`${omission} ${remedy}`] : []),
    ...forcedLists(comparison).map(listLine),
    ...examplesOf(comparison).flatMap(exampleLines),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

/** Which variables were compared, and whether they determine the others. It is empty if all were. */
export function projectionText(comparison: Comparison, remedy: (reason: Reason) => string): string {
  const notes = othersNotes(comparison, remedy).flatMap(({ sentence, details }) => [
    sentence,
    ...details.map((line) => `  ${line}`),
  ]);
  return [...projectionSentences(comparison), ...notes].map((line) => `${printable(line)}\n`).join('');
}

function exampleLines(example: ShownExample): string[] {
  const { title, settings, otherTrue, rest, breaks, uncitedCount, lacks } = example;
  const lines = [
    ...settings,
    ...(otherTrue.length > 0 ? [listLine({ title: 'Also true', names: otherTrue })] : []),
    ...rest,
    ...lacks,
    ...breaks.map(({ place, quote }) => `It breaks ${place}  ${quote}`),
    ...(uncitedCount > 0 ? [`It breaks ${grouped(uncitedCount)} more.`] : []),
  ];
  return [`${title}:`, ...lines.map((line) => `  ${line}`)];
}
