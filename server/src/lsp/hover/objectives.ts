/** The hover on `minimize` or `maximize`: the best value, its bound, and what makes it up in that model. */
import { tokenAt } from '../../language/editing/navigate.js';
import { isObjectiveWord, kindOf, tokenSpan } from '../../language/syntax/tokens.js';
import { breakdownLists, breakdownRows } from '../../output/models/breakdown.js';
import { objectiveValueText } from '../../output/models/scores.js';
import type { Snapshot } from '../documents/snapshot.js';
import { isProven } from '../knowledge/scores.js';
import { codeBlock, prose, strong } from './markup.js';
import type { Note } from './note.js';

const MOST_ITEMS = 12;

export function objectiveHover(snapshot: Snapshot, offset: number): Note | undefined {
  const file = snapshot.formulaFile;
  const token = file && tokenAt(file, offset);
  if (!file || token === undefined || !isObjectiveWord(kindOf(file.tokens, token))) return undefined;
  const { problem } = snapshot;
  const { best } = snapshot.store.known;
  if (!problem?.objectives || !best) return undefined;

  const { list } = problem.objectives;
  const span = tokenSpan(file.tokens, token);
  const index = list.findIndex((objective) => objective.span?.start === span.start);
  const value = objectiveValueText(list[index], best.values[index], best.bounds[index]);
  return {
    span,
    paragraphs: [
      isProven(best, index)
        ? prose`${strong(`Best: ${value}.`)} This is proven.`
        : strong(`Best so far: ${value}.`),
      index > 0 && 'It only breaks the ties of the objectives before it.',
      ...breakdownLists(problem, best.model, MOST_ITEMS)[index].flatMap((items) => [
        `${items.title}:`,
        codeBlock(breakdownRows(problem, items)),
      ]),
    ],
  };
}
