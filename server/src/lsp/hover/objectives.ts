/** The hover on `minimize` or `maximize`: the best value, its bound, and which items hold in that model. */
import { familyOf } from '../../cnf/families.js';
import { labelOf } from '../../cnf/variables.js';
import { evaluateTerms } from '../../formula/evaluate.js';
import { isTerm, opOf, type Formula } from '../../formula/formula.js';
import { codedSpellerFor, spelled, type Speller } from '../../formula/spelling.js';
import { formulaPieces, type Vocabulary } from '../../formula/writing.js';
import { tokenAt } from '../../language/editing/navigate.js';
import { isObjectiveWord, kindOf, tokenSpan } from '../../language/syntax/tokens.js';
import { objectiveValueText } from '../../output/models/scores.js';
import { grouped, plural } from '../../text/wording.js';
import type { Snapshot } from '../documents/snapshot.js';
import { isProven } from '../knowledge/scores.js';
import { aligned, codeBlock, prose, strong } from './markup.js';
import type { Note } from './note.js';

const MOST_ITEMS = 20;
const LONGEST_ITEM = 100;

export function objectiveHover(snapshot: Snapshot, offset: number): Note | undefined {
  const file = snapshot.formulaFile;
  const token = file && tokenAt(file, offset);
  if (!file || token === undefined || !isObjectiveWord(kindOf(file.tokens, token))) return undefined;
  const { problem } = snapshot;
  const { best } = snapshot.store.known;
  if (!problem?.objectives || !best) return undefined;
  const { list, formula, weights } = problem.objectives;
  const span = tokenSpan(file.tokens, token);
  const index = list.findIndex((objective) => objective.span?.start === span.start);
  const { first, end } = list[index];
  const truths = new Uint8Array(formula.ops.length);
  const numbers = evaluateTerms(formula, best.model, truths);
  const isNumber = (root: number): boolean => isTerm(opOf(formula, formula.roots[root]));
  const holds = (root: number): boolean => truths[formula.roots[root]] === 1;
  const roots = Array.from({ length: end - first }, (_, i) => first + i);
  const spell: Speller = (variable) => {
    const label = labelOf(problem.variables, variable);
    // The text writes an element without the quotes that a flat file needs.
    return familyOf(problem.variables.families ?? [], variable) ? label : spelled(label);
  };
  const rows = roots.slice(0, MOST_ITEMS).map((root) => [
    isNumber(root) ? '=' : holds(root) ? '✓' : '✗',
    `${isNumber(root) ? numbers[formula.roots[root]] : weights[root]}`,
    itemText(formula, root, {
      spell,
      spellCoded: codedSpellerFor(problem.variables),
      nameOf: () => undefined,
    }),
  ]);
  const value = objectiveValueText(list[index], best.values[index], best.bounds[index]);
  return {
    span,
    paragraphs: [
      isProven(best, index)
        ? prose`${strong(`Best: ${value}.`)} This is proven.`
        : strong(`Best so far: ${value}.`),
      index > 0 && 'It only breaks the ties of the objectives before it.',
      roots.some(isNumber)
        ? 'In that model:'
        : `True in that model: ${grouped(roots.filter(holds).length)} of ${plural(roots.length, 'item')}.`,
      rows.length > 0 && codeBlock(aligned(rows)),
      roots.length > MOST_ITEMS && `Only the first ${MOST_ITEMS} are shown.`,
    ],
  };
}

function itemText(formula: Formula, root: number, vocabulary: Vocabulary): string {
  let text = '';
  for (const piece of formulaPieces(formula, formula.roots[root], vocabulary))
    if ((text += piece).length > LONGEST_ITEM) return `${text.slice(0, LONGEST_ITEM)}…`;
  return text;
}
