import { clauseAt, clauseCount } from '../../server/src/cnf/clauses.js';
import { labelOf } from '../../server/src/cnf/variables.js';
import { modelTest } from '../../server/src/formula/problem.js';
import { findingsWithHints, readInput, readProblem } from '../../server/src/language/read.js';
import { sourceFromText } from '../../server/src/text/source.js';

export const sourceOf = (text, name = 'input') => sourceFromText(text, name);
export const problemOf = (text, name = /^p /.test(text) ? 'input' : 'input.bool') =>
  readProblem(sourceOf(text, name));

export function findingsOf(text, name = 'input.bool') {
  const source = sourceOf(text, name);
  return findingsWithHints(source, readInput(source));
}

export const listsOf = (clauses) =>
  Array.from({ length: clauseCount(clauses) }, (_, i) => [...clauseAt(clauses, i)]);

export function named({ variables }, model) {
  return Object.fromEntries(
    Array.from({ length: variables.count }, (_, i) => [labelOf(variables, i + 1), model[i + 1] === 1]),
  );
}

/** The models of a text, by trying every assignment on what was read. */
export function readModels(text, name) {
  const problem = problemOf(text, name);
  const { count } = problem.variables;
  const all = Array.from({ length: 2 ** count }, (_, row) =>
    Uint8Array.from({ length: count + 1 }, (_, v) => ((2 * row) >> v) & 1),
  );
  return all.filter(modelTest(problem.logic)).map((model) => named(problem, model));
}

export function applyEdits(text, edits) {
  return edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** The text with « and » around each span. */
export function withMarks(text, spans) {
  return applyEdits(
    text,
    spans.flatMap(({ start, end }) => [
      { start, end: start, text: '«' },
      { start: end, end, text: '»' },
    ]),
  );
}

export const withoutMarks = (text) => text.replace(/[«»]/g, '');

export function pigeonhole(holes) {
  const pigeons = Array.from({ length: holes + 1 }, (_, p) =>
    Array.from({ length: holes }, (_, h) => `p${p}h${h}`),
  );
  const apart = pigeons.flatMap((first, p) =>
    pigeons.slice(p + 1).flatMap((second) => first.map((name, h) => `!${name} | !${second[h]}`)),
  );
  return [...pigeons.map((places) => places.join(' | ')), ...apart].join('\n');
}
