/** A shortage in the user's lines: what some need, and what the others allow. */
import type { Shortage } from '../../analysis/linear/shortage.js';
import { partSpans, type PartSpan, type Problem } from '../../formula/problem.js';
import { decimalText } from '../../text/decimal.js';

import { excerptsOf, linesText, type Excerpt } from './citing.js';

const MOST_LINES = 6;

/** The totals are in decimal, since they can be too large for a number. */
export interface ShortageJson {
  readonly needed: string;
  readonly allowed: string;
  /** Whether some sums count more than once in the totals. */
  readonly weighted: boolean;
  readonly needs: readonly Excerpt[];
  readonly limits: readonly Excerpt[];
}

export function shortageJson(problem: Problem, shortage: Shortage | undefined): { shortage?: ShortageJson } {
  if (!shortage) return {};
  const { needs, limits, isWeighted } = shortage;
  const [needed, allowed] = totalsOf(shortage);
  return {
    shortage: {
      needed,
      allowed,
      weighted: isWeighted,
      needs: excerptsOf(problem, needs),
      limits: excerptsOf(problem, limits),
    },
  };
}

function totalsOf({ needed, allowed, places }: Shortage): string[] {
  return [needed, allowed].map((units) => decimalText(units, places));
}

/** One span for each constraint, however many of its instances take part. */
export function statementsOf(problem: Problem, parts: readonly number[]): PartSpan[] {
  return [...new Map(partSpans(problem, parts).map((span) => [span.start, span])).values()];
}

function cited(problem: Problem, parts: readonly number[]): string {
  const spans = statementsOf(problem, parts);
  if (spans.length <= MOST_LINES) return linesText(problem, spans);
  const first = linesText(problem, spans.slice(0, MOST_LINES - 1)).replace(/ and (?!.* and )/, ', ');
  return `${first} and ${spans.length - MOST_LINES + 1} more`;
}

/** The sentence about the needs, and that about the limits. */
export function shortageSentences(problem: Problem, shortage: Shortage, given = 'assumed'): [string, string] {
  const { needs, limits, assumptions, isWeighted } = shortage;
  const [needed, allowed] = totalsOf(shortage);
  const weighted = isWeighted ? ', some counted several times,' : '';
  const settled = assumptions.length > 0 ? `the ${given} values` : undefined;
  if (needs.length === 0)
    return [
      `${settled ? `With ${settled}` : 'Whatever the values'}, what is counted on ${cited(problem, limits)} adds up to at least ${needed}.`,
      `The limits there${weighted} allow at most ${allowed}.`,
    ];
  const limiting =
    limits.length > 0 ? `The limits on ${cited(problem, limits)}` : "The variables' own domains";
  return [
    `The needs on ${cited(problem, needs)}${weighted} add up to ${needed}.`,
    `${limiting}${settled ? `, with ${settled},` : ''} allow at most ${allowed}.`,
  ];
}
