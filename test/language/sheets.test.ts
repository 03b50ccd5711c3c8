/** What is pasted from a problem sheet: square brackets, clause sets, sequents and subscripts. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelOf } from '../../server/src/cnf/variables.js';
import { Op } from '../../server/src/formula/formula.js';
import { partNodes } from '../../server/src/formula/problem.js';
import { expand, format, parse, prove, table } from '../../server/src/index.js';
import { commentOutParts } from '../../server/src/language/editing/constraint-edits.js';
import { readInput } from '../../server/src/language/read.js';
import {
  applyEdits,
  findingsOf,
  problemOf,
  readModels,
  sourceOf,
  withMarks,
  withoutMarks,
} from '../support/engine.js';
import { assignments, modelsOf, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';
import { anyClause, anySequent, anySetOfClauses, anySheetFormula, sheetNames } from '../support/sheets.js';
import { colours } from '../support/textmate.js';

const DECLARED = `var ${sheetNames.join(', ')}\n`;
const expanded = (text) => expand(parse(text)).replace(/^\/\/.*\n/gm, '');
const errorsOf = (text) => findingsOf(text).filter(({ severity }) => severity === 'error');

property(
  'a formula has its truth table, by either parser and after formatting',
  [fc.oneof(anySheetFormula, anyClause, anySetOfClauses)],
  ({ text, value }) => {
    const expected = sorted(modelsOf({ names: sheetNames, value }));
    for (const written of [text, `forall i in {1}: ${text}`, format(text, { from: 'bool' })])
      expect(sorted(readModels(DECLARED + written))).toEqual(expected);
  },
  120,
);

function literalsAt(problem, node) {
  const { ops, left, right } = problem.logic.formula;
  if (ops[node] === Op.Or) return [left[node], right[node]].flatMap((each) => literalsAt(problem, each));
  if (ops[node] === Op.Not) return [`!${labelOf(problem.variables, left[left[node]])}`];
  return ops[node] === Op.Variable ? [labelOf(problem.variables, left[node])] : [];
}

function clausesOf(text) {
  const problem = problemOf(text);
  return partNodes(problem.logic.formula).map((node) => literalsAt(problem, node));
}

property(
  'a clause set has a part for each clause, all in the written order',
  [anySetOfClauses],
  ({ text, clauses }) =>
    expect(clausesOf(text)).toEqual(clauses.map(({ literals }) => literals.map(({ plain }) => plain))),
);

test('so has one with elements of a family', () =>
  expect(clausesOf('let n = 2\nvar x[1..3]\n{{x[n], ¬x[n + 1]}, {},\n {a}, {a}}')).toEqual([
    ['x[2]', '!x[3]'],
    [],
    ['a'],
    ['a'],
  ]));

property(
  'a sequent holds if it does in each model of the file, and constrains nothing',
  [anySheetFormula, anySequent],
  async (rule, sequent) => {
    const text = `${DECLARED}${rule.text}\n${sequent.text}`;
    const models = assignments(sheetNames).filter(rule.value);
    const { claims } = await prove(parse(text, { from: 'bool' }));
    expect(claims).toMatchObject([{ kind: 'prove', holds: models.every(sequent.value) }]);
    expect(problemOf(text).claims.list[0].text).toBe(sequent.text);
    expect(sorted(readModels(text))).toEqual(sorted(models));
  },
  100,
);

test.each([
  ['p, q, p → r ⊨ r', 'prove p and q and (p → r) → r'],
  ['prove p |- q', 'prove p -> q'],
  ['prove |- q', 'prove q'],
  ['p,\n  q ⊢\n  r', 'prove p and q -> r'],
  ['a\n|- a and b', 'a\nprove a and b'],
  ['var x in 1..3\n|- x > 0', 'var x in 1..3\nprove x > 0'],
  ['var x in 1..3\np, q |- x > 0', 'var x in 1..3\nprove p and q -> x > 0'],
  [
    'var x[1..2]\nforall i in 1..2, j in 1..1: x[i], y |- x[1]',
    'var x[1..2]\nprove (forall i in 1..2, j in 1..1: x[i]) and y -> x[1]',
  ],
  ['let n = 1\nn > 1, x[n] |= y\nvar x[2..3]', 'let n = 1\nprove n > 1 and x[n] -> y\nvar x[2..3]'],
  ['prove [p ∧ q] → p', 'prove (p ∧ q) → p'],
  ['d := [a ∨ [b]]\n[d] == [a ∧ c]', 'd := a ∨ b\nd == (a ∧ c)'],
  ['atmost(1, [a], [b ∧ c])', 'atmost(1, a, b ∧ c)'],
  ['if [a ∨ b] then c else d', 'if a ∨ b then c else d'],
  ['let n₁ = 2\nvar x₁[1..n_1]\nforall i₂ in 1..n_{1}: x_1[i_2]', 'var x_1[1..2]\nforall i in 1..2: x_1[i]'],
  ['and₁ ∧ "p₁" ∧ ¬p₁', 'and_1 ∧ "p₁" ∧ ¬p_1'],
])('%j is %j', (text, plain) => expect(expanded(text)).toBe(expanded(plain)));

test.each([
  ['let n = 2; a |-n < 0', 'let n = 2; a or -2 < 0'],
  ['var x in -1..1\na\n|-x > 0', 'var x in -1..1\na or -x > 0'],
  ['var x in -1..1\nprove a |- x in {1}', 'var x in -1..1\nprove a or -x = -1 + 2'],
  ['let n = 1\nlet m = if n > 1\n|-n < 0 then 1 else 2\nm = 1 -> a', 'a'],
  ['let n = 1\nL := [a and n > 0]\nL[1]', 'a'],
  ['f(L) := L[1]\nf([a or b])', 'a or b'],
  [
    'var prove[1..2]\nforall i in 1..2:\n  prove [if i > 1 and i < 3 then 2 else 1]',
    'var prove[1..2]\nprove[1]; prove[2]',
  ],
  ['var c in {red, blue}\na and c in {red} and {red} != {blue}', 'var c in {red, blue}\na and c = red'],
  ['let M = {k: [1], l: [2]}\nM[k] = [1] -> a', 'a'],
])('%j keeps its meaning', (text, plain) => {
  expect(sorted(readModels(text))).toEqual(sorted(readModels(plain)));
  expect(problemOf(text).claims?.list.length).toBe(problemOf(plain).claims?.list.length);
});

test.each([
  ['«{»p, p → q} ⊨ q', 'without them'],
  ['«{»} ⊢ p', 'without them'],
  ['p ⊨ q«,» r', 'one conclusion'],
  ['p «⊨»', 'conclusion is missing'],
  ['a |-b «|-»c', "'| !'"],
  ['(p «⊨» q)', 'outside all brackets'],
  ['d := p «⊨» q', 'statement of its own'],
  ['«{»a ∧ b, c}', "'{a, !b}'"],
  ['«{»a, {b}}', "'{a, !b}'"],
  ['«\\{»a, b\\}', "LaTeX's markup"],
  ['d := «[»a ∧ b, c]', 'around one formula'],
  ['p_«{»i}', 'only digits'],
])('%j is refused', (marked, advice) => {
  const text = withoutMarks(marked);
  const errors = errorsOf(text);
  expect([withMarks(text, errors), errors[0].message]).toEqual([marked, expect.stringContaining(advice)]);
});

test('a sequent can be a claim from outside, and the names of its premises are not free', async () => {
  const { claims } = await prove(parse('a'), { claims: ['p, p → q ⊨ q', '⊢ not a'] });
  expect(claims.map(({ holds }) => holds)).toEqual([true, false]);
  expect(findingsOf('a\np, p → q ⊨ q or r').map(({ message }) => message)).toEqual([
    expect.stringContaining("'r'"),
  ]);
});

test('a clause set can have more tokens than a statement with values', () =>
  expect(clausesOf(`{${Array(45_000).fill('{a, ¬b}').join(', ')}}`)).toHaveLength(45_000));

test('clauses that are commented out leave a clause set', () => {
  const text = '{{a, b}, {¬a}, {}, {c}}';
  const edits = commentOutParts(problemOf(text), readInput(sourceOf(text, 'input.bool')), [0, 1, 2]);
  expect(readModels(applyEdits(text, edits))).toEqual([{ c: true }]);
});

test('the steps of a table spell out what the commas stand for', async () =>
  expect((await table(parse('p, q, r ⊨ p'), { steps: true })).columns).toContain('p and q'));

test('formatting keeps the notation', () =>
  expect(format('{ {a,¬b} ,{ } }\n¬ [ p₁∧p_{2} ]→r\np,q|-r\n⊨p')).toBe(
    '{{a, ¬b}, {}}\n¬[p₁ ∧ p_{2}] → r\np, q |- r\n⊨ p\n',
  ));

test.each([
  ['p₁ ⊨ q_{12} \\vdash', ['p₁ variable', '⊨ keyword', 'q_{12} variable', '\\vdash keyword']],
  ['p |- q -> r', ['p variable', '|- keyword', 'q variable', '-> keyword', 'r variable']],
  ['|-n < 0', ['| keyword', '- keyword', 'n variable', '< keyword', '0 constant']],
])('TextMate colours %j', async (line, expected) => expect(await colours('bool', line)).toEqual(expected));
