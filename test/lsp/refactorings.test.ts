/** Every refactoring, at every place of random files of the whole language, keeps the models and adds no error. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFormulaFile } from '../../server/src/language/formula-file.js';
import { spanOf, statementsOf, walk } from '../../server/src/language/syntax/nodes.js';
import { extractDefinition } from '../../server/src/lsp/actions/extract-definition.js';
import { inlineDefinition } from '../../server/src/lsp/actions/inline-definition.js';
import { applyEdits, readModels, withoutMarks } from '../support/engine.js';
import { anyFile, sorted } from '../support/formulas.js';
import { anyModel, PRELUDE } from '../support/models.js';
import { property } from '../support/property.js';

const refactoringAt = (file, span) =>
  span.start < span.end ? extractDefinition(file, span, '\n') : inlineDefinition(file, span.start);
/** Extracting can change the order of the variables. */
const modelsOf = (text) =>
  sorted(readModels(text).map((model) => Object.fromEntries(Object.entries(model).sort())));

/** Each definition's name, each node, and each two operands that stand side by side. */
function placesIn(file) {
  const places = [];
  for (const statement of statementsOf(file)) {
    if (statement.$type === 'Definition') places.push({ ...spanOf(file, statement), end: 0 });
    walk(statement, ({ children }) => {
      for (const [i, { first, last }] of children.entries())
        for (const end of [last, children[i + 1]?.last ?? last])
          places.push(spanOf(file, { first, last: end }));
    });
  }
  return places;
}

const USES = [
  '3 * d',
  'd',
  'not d',
  'd and x[2]',
  'x[1] == d',
  'd -> other',
  'other -> d -> x[1]',
  'either(d, other)',
];
const BODIES = [
  'spare or other',
  'n > 3 and spare',
  'n < 9',
  '-1 < n',
  'not exists k in 1..n: x[k]',
  'spare\n -> other',
  '1',
];
const withDefinition = fc
  .tuple(
    anyModel,
    fc.constantFrom(...BODIES),
    fc.constantFrom(...USES),
    fc.constantFrom(...USES.slice(1)),
    fc.boolean(),
  )
  .map(([{ constraints }, body, item, use, isDrawn]) =>
    [
      PRELUDE,
      `d := ${isDrawn ? constraints[0] : body}`,
      `atleast(2, ${item}, 2 * x[3])`,
      use,
      ...constraints.slice(1),
    ].join('\n'),
  );

property(
  'a refactoring keeps the models',
  [
    fc.oneof(
      withDefinition,
      anyFile.map(({ text }) => text),
    ),
    fc.nat(),
  ],
  (text, start) => {
    const file = readFormulaFile(text);
    const places = placesIn(file);
    const chosen = places.filter(
      ({ end }, i) => end === 0 || (i + start) % Math.ceil(places.length / 25) === 0,
    );
    const models = modelsOf(text);
    for (const fix of chosen.flatMap((span) => refactoringAt(file, span) ?? [])) {
      const edited = applyEdits(text, fix.edits);
      expect(modelsOf(edited), edited).toEqual(models);
    }
  },
  120,
);

test.each([
  ['«»d := a or b\natleast(3, 3 * d, 2 * c)', 'atleast(3, 3 * (a or b), 2 * c)'],
  ['«»d := a and b\nc or d -> d', 'c or a and b -> a and b'],
  ['«»d := a -> b\nd -> d', '(a -> b) -> a -> b'],
  [
    'var x[1..2]\n«»d := not forall i in 1..2: x[i]\nd or c',
    'var x[1..2]\n(not forall i in 1..2: x[i]) or c',
  ],
  [
    'var x[1..2]\nforall i in 1..2: a or «x[i] or b» or c',
    'var x[1..2]\npart(i) := x[i] or b\nforall i in 1..2: a or part(i) or c',
  ],
  ['let n = 2; var x[1..n], a; «n > 3 and a» -> x[4]', undefined],
  ['let n = 2\n«»d := n > 3 and a\nd and b', undefined],
])('%j', (marked, edited) => {
  const text = withoutMarks(marked);
  const fix = refactoringAt(readFormulaFile(text), {
    start: marked.indexOf('«'),
    end: marked.indexOf('»') - 1,
  });
  expect(fix && applyEdits(text, fix.edits)).toBe(edited);
});
