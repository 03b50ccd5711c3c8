import { expect, test } from 'vitest';
import { expand, parse, toCnf } from '../../server/src/index.js';
import { applyEdits, findingsOf, withMarks, withoutMarks } from '../support/engine.js';

test.each([
  ['wrong-spelling', 'p\n«∴» p or p', 'p\n⊨ p or p'],
  ['wrong-spelling', 'a; b\nprove a and b «=» b and a', 'a; b\nprove a and b <-> b and a'],
  ['wrong-spelling', '(a |«-»b)', '(a |!b)'],
  ['wrong-spelling', 'p «|-» p == p', 'p |= p == p'],
  ['unclosed-parenthesis', 'a\npossible «(»a', 'a\npossible (a)'],
  ['lone-keyword', 'a\n«prove»\n  a or a', 'a\nprove a or a'],
  ['lone-keyword', 'a\n«show» // it\na', 'a\n // it\nshow a'],
  ['free-in-claim', 'petrol xor a\nprove «petorl» or a', 'petrol xor a\nprove petrol or a'],
])('%s in %j', (code, marked, fixed) => {
  const text = withoutMarks(marked);
  const findings = findingsOf(text);
  expect([findings.map((found) => found.code), withMarks(text, findings)]).toEqual([[code], marked]);
  expect(applyEdits(text, findings[0].fixes[0].edits)).toBe(fixed);
  expect(findingsOf(fixed)).toEqual([]);
});

test('a claim changes no variable and no clause', () => {
  const rules = 'a -> d\nd := b xor c';
  const [plain, claimed] = [rules, `prove c or free or d\n${rules}\npossible not d`].map((text) =>
    parse(text),
  );
  expect(claimed.variables).toEqual(plain.variables);
  for (const encoding of ['classic', 'compact'])
    expect(toCnf(claimed, { encoding }).toDimacs()).toBe(toCnf(plain, { encoding }).toDimacs());
});

test('expand keeps claims and objectives', () =>
  expect(
    expand(parse('var x[1..2]\nprove forall i in 1..2: x[i] or y\nminimise(i * x[i] for i in 1..2)')),
  ).toBe(
    'var "x[1]", "x[2]"\n\nminimize(\n  x[1],\n  2 * x[2]\n)\n\nprove (x[1] or y)\n  and (x[2] or y)\n',
  ));

test('the words stay names where they were', () =>
  expect(parse('prove -> possible\nprove\n  or a\npossible').variables).toEqual(['prove', 'possible', 'a']));
