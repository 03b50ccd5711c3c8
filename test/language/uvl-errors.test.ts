import { describe, expect, test } from 'vitest';
import { count, parse } from '../../server/src/index.js';
import { limits } from '../../server/src/text/limits.js';
import { findingsOf, withMarks, withoutMarks } from '../support/engine.js';

const tree = 'features\n\tR\n\t\toptional\n\t\t\tA\n\t\t\tCamera\n';
const feature = (line) => `${tree}\t\t\t${line}`;
const constraint = (line) => `${tree}constraints\n\t${line}`;

/** The findings are at the marks, and the first has the code and the words. */
const expectError = (code) => (marked, words) => {
  const text = withoutMarks(marked);
  const findings = findingsOf(text, 'f.uvl');
  expect(withMarks(text, findings)).toBe(marked);
  expect(findings[0]).toMatchObject({ code, message: expect.stringContaining(words) });
};

test.each([
  ['«imports»\n\tsub.model as m\nfeatures\n\tR\n\t\tor\n\t\t\t«m.Root»', "'imports'"],
  [feature('«Integer» Size'), "type 'Integer'"],
  [feature('«String» Label\n\t\t\t«Real» Weight'), "type 'String'"],
  [feature('Seat cardinality «[1..4]»'), "'cardinality' of the feature 'Seat'"],
  [feature('B {constraint «B.price > 3»}'), "Arithmetic ('>')"],
  [feature('B {a [{constraints [A, «avg(price)» < 2]}]}'), "function 'avg'"],
  [constraint('A => («Camera.price * 2» != 3)'), "Arithmetic ('*')"],
  [constraint('«sum(R, price)» <= 100'), "function 'sum'"],
  [constraint("A.label == «'x'»"), "string 'x'"],
  [constraint('A & «Camera.isDigital»'), "attribute or imported feature 'Camera.isDigital'"],
  [constraint('A | «1»'), 'Arithmetic'],
])('beyond the Boolean level: %j', expectError('unsupported-dialect'));

test.each([
  ['features\n«R»', 'root must be indented'],
  ['features\n\tR\n\t«S»', 'has only one'],
  ['features\n\tR\n\t\t«A»', 'where a group belongs'],
  ['features\n\tR\n\t«or»\n\t\tA', 'one level under its feature'],
  ['features\n\tR\n\t\t«or»\n\t\tA', 'group has no features'],
  ['features\n  R\n    or\n        A\n      «B»', 'Line it up with its siblings'],
  [`${tree}            «B»`, 'mixes tabs and blanks'],
  [feature('«[»1]\n\t\t\t\tB'), 'one level under its feature'],
  [`${tree}\t«constraints»\n\t\tA`, 'must not be indented'],
  [`${tree}constraints\n«A» => Camera`, "indented under 'constraints'"],
  [constraint('A\n\t\t«&» Camera'), 'put it in parentheses'],
])('wrong indentation: %j', expectError('wrong-indentation'));

test.each([
  ['«»', "needs the line 'features'"],
  ['«features»', 'has no feature'],
  [feature('«High resolution»'), 'needs double quotes'],
  [feature('Wi«-»Fi'), 'needs double quotes'],
  [feature('«3»G'), 'needs double quotes'],
  [feature('«"»B'), 'not closed'],
  [feature('«""»'), 'cannot be empty'],
  [feature('B {price 1 «2»}'), 'Attributes look like'],
  [feature('B {constraint A &«}»'), "must follow '&'"],
  [`${tree}\t\t[1«,»2]\n\t\t\tB`, "'[1..3]'"],
  [`${tree}«/*»/`, 'never closed'],
  [constraint('A «Camera»'), 'operator is missing'],
  [constraint('A «&»\n\tCamera'), 'in parentheses'],
  [constraint('A«)»'), 'closes nothing'],
  [constraint('A => «optional»'), 'write it "optional"'],
])('syntax: %j', expectError('syntax-error'));

test.each([
  [constraint('A «->» Camera'), "Write '=>'"],
  [constraint('A «<->» Camera'), "Write '<=>'"],
  [constraint('A «&&» Camera'), "Write '&'"],
  [constraint('A «or» Camera'), "Write '|'"],
  [constraint('«not» A'), "Write '!'"],
  ['features\n\tR\n\t\t«Mandtory»\n\t\t\tA', "Did you mean 'mandatory'?"],
  [`${tree}«constraint»\n\tA`, "Did you mean 'constraints'?"],
])('spelling: %j', expectError('wrong-spelling'));

test.each([
  ['unknown-name', constraint('A => !«Camrea» & «GPS»'), "Did you mean 'Camera'?"],
  ['unknown-name', feature('B {constraint «GPS»}'), 'Declare it'],
  ['duplicate-definition', feature('«"Camera"»'), 'already declared on line 5'],
  ['unclosed-parenthesis', feature('B «{»price 1\n\t\t\tC {price 2}'), "Add its '}'"],
  ['invalid-value', `${tree}\t\t«[3..1]»\n\t\t\tB`, "Write '[1..3]'"],
  ['invalid-value', `${tree}\t\t«[-1..1]»\n\t\t\tB`, 'whole numbers'],
  ['always-false', `${tree}\t\t«[2]»\n\t\t\tB`, 'only 1 feature'],
])('%s: %j', (code, marked, words) => expectError(code)(marked, words));

describe('depth', () => {
  const nested = (open, middle, close) => (depth) => open.repeat(depth) + middle + close.repeat(depth);
  const branch = (depth) =>
    Array.from({ length: 2 * depth + 1 }, (_, i) => ' '.repeat(i + 1) + (i % 2 ? 'or' : `F${i}`)).join('\n');

  test.each([
    ['features', (depth) => `features\n${branch(depth)}`],
    ['parentheses', (depth) => `features\n A\nconstraints\n ${nested('(A<=>A=>A|A&!', 'A', ')')(depth)}`],
    ['attributes', (depth) => `features\n A ${nested('{a ', '1', '}')(depth)}`],
    ['vectors', (depth) => `features\n A {a ${nested('[', '1', ']')(depth - 1)}}`],
    ['features and attributes', (depth) => `features\n${branch(50)} ${nested('{a ', '1', '}')(depth - 50)}`],
  ])('of %s is read up to the limit', (_, textOf) => {
    expect(findingsOf(textOf(limits.uvlNesting), 'f.uvl')).toEqual([]);
    for (const depth of [limits.uvlNesting + 1, 2000])
      expect(findingsOf(textOf(depth), 'f.uvl')).toMatchObject([{ code: 'limit-exceeded' }]);
  });

  test('is not added by a chain', async () => {
    // Grouped to the left, an even number of `A` always holds, and an odd number is `A`.
    const chains = `A${' => A'.repeat(20_000)}\n\t${'!'.repeat(20_001)}Camera`;
    expect(await count(parse(constraint(chains)))).toBe(1n);
  });
});
