/** Sound texts of every format, with typos in them. Whatever comes of that is refused in words, or has one meaning. */
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { labelOf } from '../../server/src/cnf/variables.js';
import {
  findingsWithHints,
  formatted,
  hasErrors,
  problemOf,
  readInput,
} from '../../server/src/language/read.js';
import { expandedText } from '../../server/src/output/problems/expanded.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { joinChunks } from '../../server/src/text/byte-writer.js';
import { sourceOf } from '../support/engine.js';
import { featureModels, layouts, uvlText } from '../support/feature-models.js';
import { anyProblem } from '../support/formulas.js';
import { property } from '../support/property.js';

const signs = [...'()[]{},:;=-+*<>!"\'\\/#%_.“”–é \t\n\r012\u{1f600}\ud800', '..', ':=', '->', '/*', '//'];
const numbers = ['4294967296', '9007199254740991', '9223372036854775808', '1.5', '-1'];

/** Each typo puts a scrap in the place of up to three words or signs. */
function damaged(texts, words) {
  const scrap = fc.oneof(...[[''], signs, numbers, words].map((list) => fc.constantFrom(...list)));
  const typos = fc.array(fc.record({ at: fc.nat(), cut: fc.nat(3), scrap }), { minLength: 1, maxLength: 4 });
  return fc.tuple(texts, typos).map(([text, all]) => {
    const pieces = text.match(/\w+|[^]/gu) ?? [];
    for (const { at, cut, scrap } of all) pieces.splice(at % (pieces.length + 1), cut, scrap);
    return pieces.join('');
  });
}

/** A typo can make a model that is sound and huge. */
const read = (source) => readInput(source, { budget: () => new Budget(Date.now() + 100) });

/** Returns the source and the file, if it is sound. */
function checkFindings(text, name) {
  const source = sourceOf(text, name);
  const file = read(source);
  for (const found of findingsWithHints(source, file)) {
    expect(found.message).not.toMatch(/undefined|NaN|Infinity|\[object/);
    for (const { start, end } of [found, ...(found.fixes ?? []).flatMap(({ edits }) => edits)])
      expect(start >= 0 && start <= end && end <= text.length).toBe(true);
  }
  return hasErrors(file) || file.isExpanded === false ? undefined : { source, file };
}

const namesOf = ({ variables }) =>
  Array.from({ length: variables.count }, (_, i) => labelOf(variables, i + 1));

function checkModel(text, name) {
  const { source, file } = checkFindings(text, name) ?? {};
  if (!file) return;
  const flat = read(sourceOf(joinChunks(expandedText(problemOf(source, file))), 'f.bool'));
  expect(hasErrors(flat)).toBe(false);
  if (flat.isExpanded) expect(namesOf(flat)).toEqual(namesOf(file));
}

property(
  'a damaged flat text gets findings inside it',
  [
    damaged(
      anyProblem.map(({ text }) => text),
      [...'cpvxh', 'p cnf', 'atmost(', ' 0\n'],
    ),
    fc.constantFrom('f.bool', 'f.cnf', 'f.dnf', 'f'),
  ],
  checkFindings,
  500,
);

const examples = readdirSync('examples')
  .filter((name) => name.endsWith('.bool') && name !== 'sudoku.bool')
  .map((name) => readFileSync(`examples/${name}`, 'utf8'))
  .filter((text) => /^(let|prove|m..imize)\b/m.test(text))
  // A typo in a comment would show nothing.
  .map((text) => text.replace(/\/\/.*/g, ''));
const modellingWords = [
  ...['in', 'for', 'where', 'forall', 'exists', 'not', 'div', 'union', 'i', '{}'].map((word) => ` ${word} `),
  ...['let', 'var', 'show', 'prove', 'possible'].map((word) => `\n${word} `),
  ...['min(', 'size(', 'atmost(', '\nmaximize('],
];

property(
  'a damaged model gets findings inside it, or expands to a flat file with its variables',
  [damaged(fc.constantFrom(...examples), modellingWords)],
  (text) => checkModel(text, 'f.bool'),
  200,
);

const anyUvl = fc.tuple(featureModels, layouts).map(([model, layout]) => uvlText(model, layout));

property(
  'a damaged feature model gets findings inside it, or expands to a flat file with its features',
  [damaged(anyUvl, [' or ', '\nfeatures', '\nconstraints', 'constraint ', '[1..*]', '=>', '&'])],
  (text) => checkModel(text, 'f.uvl'),
  300,
);

const wcnfTexts = [
  'c old\np wcnf 3 3 90\n90 1 2 0\n5 -1 0\n70000000 -2 3 0\n',
  'h 1 2 0\n0 -1 0\n70000000 -2 3 0\n',
];

property(
  'a damaged WCNF text gets findings inside it, or keeps its clauses and weights when formatted',
  [damaged(fc.constantFrom(...wcnfTexts), ['h', '\nh ', ' 0\n', 'c', 'p wcnf'])],
  (text) => {
    const { source, file } = checkFindings(text, 'f.wcnf') ?? {};
    if (file?.format !== 'wcnf') return;
    const again = readInput(sourceOf(joinChunks(formatted(source, file))), { from: 'wcnf' });
    expect([again.clauses, again.clauseWeights]).toEqual([file.clauses, file.clauseWeights]);
  },
  500,
);
