import { partSpans } from '../../formula/problem.js';
import { linesText } from '../../output/reasons/citing.js';
import * as ask from '../../questions/ask.js';
import type { Snapshot } from '../documents/snapshot.js';
import { forcedLiterals } from '../knowledge/forced-values.js';
import { shownSurvey } from '../knowledge/views.js';
import { type Markup, prose, strong } from './markup.js';
import { groundsParagraphs, SECONDS_TO_EXPLAIN } from './reasons.js';

/** Whether the variable with this number is forced, and by which lines. Nothing if that is not known. */
export async function forcedParagraphs(snapshot: Snapshot, number: number): Promise<Markup[]> {
  const { problem, store, signal } = snapshot;
  const literal = forcedLiterals(snapshot).get(number);
  if (!problem || literal === undefined)
    return shownSurvey(store.known)?.forced?.complete ? ['Not forced: it can be true or false.'] : [];
  const verdict = prose`Forced to be ${strong(String(literal > 0))}`;
  if (problem.format === 'dnf') return [prose`${verdict}: every term that can hold says so.`];
  const core = await snapshot.cached(`why ${literal}`, () =>
    ask.whyForced({ problem }, literal, { signal, timeLimit: SECONDS_TO_EXPLAIN }).catch(() => undefined),
  );
  if (!core?.minimal) return [prose`${verdict}. Finding the lines that force it takes too long.`];
  return [
    prose`${verdict} by ${linesText(problem, partSpans(problem, core.parts))}:`,
    ...groundsParagraphs(problem, core),
  ];
}
