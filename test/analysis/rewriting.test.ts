import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, render, rewrite, table } from '../../server/src/index.js';
import { readModels } from '../support/engine.js';
import { anyProblem, assignments, modelsOf, sorted } from '../support/formulas.js';
import { hasForm, isOneUse, lawNames, parsed, valueOf } from '../support/laws.js';
import { property } from '../support/property.js';

const anyForm = fc.constantFrom('nnf', 'cnf', 'dnf');
const { formula: anyText } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...'abcdabcd', 'true', 'false'),
    { weight: 2, arbitrary: tie('formula').map((inner) => `not ${inner}`) },
    {
      weight: 8,
      arbitrary: fc
        .tuple(tie('formula'), fc.constantFrom('and', 'or', 'and', 'or', '->', '<->', 'xor'), tie('formula'))
        .map((parts) => `(${parts.join(' ')})`),
    },
    fc
      .tuple(
        fc.constantFrom('atmost', 'atleast', 'exactly'),
        fc.nat(3),
        fc.array(fc.tuple(fc.constantFrom('', '', '', '2 * ', '-1 * ', '0 * '), tie('formula')), {
          minLength: 1,
          maxLength: 3,
        }),
      )
      .map(([word, bound, items]) => `${word}(${bound}, ${items.map((item) => item.join('')).join(', ')})`),
  ),
}));

const rows = assignments([...'abcd']);
const truthTable = (text) => {
  const tree = parsed(text);
  return rows.map((values) => Number(valueOf(tree, values))).join('');
};
const rewritten = (text, options = {}) => rewrite(parse(text), options);
const used = new Set();

property(
  'each step is one use of its law at the marked place, and the last formula has the form',
  [anyText, anyForm],
  async (text, to) => {
    const { start, steps, formula, limit } = await rewritten(text, { to });
    const lines = [start, ...steps.map((step) => step.formula)];
    expect(steps.filter((step, i) => !isOneUse(lines[i], step))).toEqual([]);
    expect([...new Set(lines.map(truthTable))]).toEqual([truthTable(text)]);
    expect(formula).toBe(lines.at(-1));
    expect(limit !== undefined || hasForm(to, parsed(formula))).toBe(true);
    for (const { law } of steps) used.add(law);
  },
  300,
);

test('the random formulas have met every law', () => expect([...used].sort()).toEqual(lawNames.toSorted()));

test('the matcher refuses another law, another place, and two uses at once', () => {
  const step = {
    law: 'double negation',
    formula: 'a or not not b',
    replaced: [{ start: 0, end: 9 }],
    changed: { start: 0, end: 1 },
  };
  const changes = [{}, { law: 'De Morgan' }, { replaced: [{ start: 13, end: 22 }] }, { formula: 'a or b' }];
  expect(changes.map((change) => isOneUse('not not a or not not b', { ...step, ...change }))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

property(
  'in any notation and format, satlens reads the first and the last formula back with the same models',
  [anyProblem, anyForm, fc.boolean()],
  async (problem, to, isCanonical) => {
    const options = { to, canonical: isCanonical && to !== 'nnf' };
    const { start, formula } = await rewritten(problem.text, options);
    const declared = problem.names.map((name) => `var "${name}"\n`).join('');
    for (const text of [start, formula])
      expect(sorted(readModels(`${declared}(${text})`))).toEqual(sorted(modelsOf(problem)));
  },
  80,
);

test.each(['cnf', 'dnf'])('the canonical %s follows the rows of the truth table', async (to) => {
  const problem = parse('var unused\n(b xor a) or not c');
  const { columns, rows: all } = await table(problem);
  const isDnf = to === 'dnf';
  const lists = all
    .filter((row) => row.at(-1) === isDnf)
    .map((row) => row.slice(0, 4).map((value, i) => (value === isDnf ? '' : 'not ') + columns[i]));
  expect((await rewrite(problem, { to, canonical: true })).formula).toBe(
    lists.map((list) => `(${list.join(isDnf ? ' and ' : ' or ')})`).join(isDnf ? ' or ' : ' and '),
  );
});

test('definitions and quantifiers are written out, and the constraints are one conjunction', async () => {
  const { start, formula } = await rewritten('var x[1..2]\nd := a or b\nnot d\nexists i in 1..2: x[i]');
  expect([start, formula]).toEqual(['not (a or b) and (x[1] or x[2])', 'not a and not b and (x[1] or x[2])']);
});

const names = (count) => Array.from({ length: count }, (_, i) => `v${i}`);
const doubling = names(40).map((name, i) => `${name} := ${i ? `v${i - 1} xor v${i - 1}` : 'a'}`);

test.each([
  ['var seats in 1..9; a or seats > 2', {}, "'seats' is a number"],
  ['var plan in {free, pro}; plan = pro', {}, "'plan' is a choice"],
  ['var seats in 1..9; a or b', { canonical: true }, "'seats' is a number"],
  ['a', { to: 'nnf', canonical: true }, 'no canonical NNF'],
  [names(11).join(' or '), { canonical: true }, 'at most 10 variables, and this has 11'],
  [names(1001).join(' or '), {}, 'more than 2,000 symbols'],
  [names(300).join(' -> '), {}, '200 levels'],
  [`${doubling.join('\n')}\nv39`, {}, 'more than 2,000 symbols'],
])('refusal %#', (text, options, message) => expect(rewritten(text, options)).rejects.toThrow(message));

test.each([
  ['size', `a -> atmost(20, ${names(40)})`, 'limit of 2,000 symbols'],
  [
    'steps',
    names(150)
      .map((name) => `(${name} <-> true)`)
      .join(' and '),
    'limit of 1,000 steps',
  ],
])('a rewriting that passes the limit of %s stops, and says so', async (limit, text, note) => {
  const problem = parse(text);
  const rewriting = await rewrite(problem);
  expect(rewriting).toMatchObject({ reason: 'incomplete', limit });
  expect(await render(problem, rewriting, { format: 'markdown' })).toContain(note);
});

test('names stay text in Markdown and LaTeX', async () => {
  const problem = parse('"a|*b*" -> "$中_Γ"');
  const rewriting = await rewrite(problem);
  expect(await render(problem, rewriting, { format: 'markdown' })).toContain(
    '| ≡ | not "a\\|\\*b\\*" or "\\$中\\_Γ" | implication |',
  );
  expect(await render(problem, rewriting, { format: 'latex' })).toContain(
    '$\\lnot \\textit{a\\textbar{}*b*} \\lor \\textit{\\$[U+4E2D]\\_\\ensuremath{\\Gamma}}$',
  );
});
