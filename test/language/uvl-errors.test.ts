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
  [feature('«Integer» Size'), "type 'Integer'"],
  [feature('«String» Label\n\t\t\t«Real» Weight'), "type 'String'"],
  [feature('Seat cardinality «[1..4]»'), "'cardinality' of the feature 'Seat'"],
  [constraint("A.label == «'x'»"), "string 'x'"],
  [constraint('«len(A)» > 2'), "function 'len'"],
  [constraint('A & «Camera.isDigital»'), "attribute 'Camera.isDigital' as something true or false"],
])('refused by name: %j', expectError('unsupported-dialect'));

const priced = (line) =>
  `${tree}\t\t\tB {price 3, label 'x', twice 1, twice 2, huge 1e30}\nconstraints\n\t${line}`;

test.each([
  ['wrong-sort', priced('A | «1»'), "as in '1 > 0'"],
  ['wrong-sort', priced('«B.price» => A'), 'is a number'],
  ['wrong-sort', priced('«B.price + 1» & A'), 'is a number'],
  ['wrong-sort', priced('A => «Wi-Fi»'), 'needs double quotes'],
  ['wrong-sort', priced('«B» > 1'), "as in 'B.price'"],
  ['wrong-sort', priced('(«A & B») * 2 > 1'), 'is true or false'],
  ['wrong-sort', priced('1 + «!B.price» > 1'), 'is true or false'],
  ['wrong-sort', priced('«sum(label)» > 1'), "'label' of 'B', on line 6, is not a number"],
  ['unknown-name', priced('«B.prize» > 1'), "Did you mean 'price'?"],
  ['unknown-name', priced('«A.price» > 1'), "'A' has no attribute 'price'"],
  ['unknown-name', priced('«Camrea.price» > 1'), "Did you mean 'Camera.price'?"],
  ['unknown-name', priced('avg(«cost») > 1'), "No feature has the attribute 'cost'"],
  ['wrong-arguments', priced('«sum(price, R)» > 1'), "'sum(Camera, price)'"],
  ['wrong-arguments', priced('«sum(B.price + 1)» > 1'), "'sum(price)'"],
  ['wrong-arguments', priced('«floor(1, 2)» > 1'), 'one number'],
  ['syntax-error', priced('«1 < B.price < 5»'), 'cannot be chained'],
  ['invalid-value', priced('«B.twice» > 1'), 'given twice'],
  ['invalid-value', priced('«B.huge» > 1'), 'too many digits'],
  ['invalid-value', priced('«B.price * 1e15 * 1e15 > 1»'), 'choose a larger unit'],
])('arithmetic, %s: %j', (code, marked, words) => expectError(code)(marked, words));

test.each([
  'features\n\tR\n\t\t«Optionl»\n\t\t\tWi«-»Fi\n\t\t\t\tor\n\t\t\t\t\tB {price 1 «2»}\nconstraints\n\tB «&&» R\n\t"Wi-Fi" => «C»',
  'features\n\tR\n\t\tor\n\t\t\tA\n\t\t\t\t«B»\n\t\t\t\t\tor\n\t\t\t\t\t\tC\n\t\t\t«3»G\nconstraints\n\tC => «D»\n\tA «|»',
  'features\n\tR\n\t\tor\n\t\t\tA {a 1,\n\t\t\t\tb 2 «3»,\n\t\t\t\tc 4}\nconstraints\n\t(A &\n«&» R)\n\tA.a > 1 => «(»R\n\tA «#» R',
  'features\r\n\tR\r\n\t\tor\r\n\t\t\t«3»G\r\n\t\t\t«4»G\r\n\t\t[1«,»2]\r\n\t\t\tA\r\n\t\t\t«A»',
])('reading goes on after a mistake, and reports each once: %j', (marked) =>
  expect(withMarks(withoutMarks(marked), findingsOf(withoutMarks(marked), 'f.uvl'))).toBe(marked),
);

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
  ['«features»', 'There is no feature'],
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
  ['unknown-name', constraint('A => «R.Camera»'), "Write 'Camera'"],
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

test.each([
  ['many empty lines', `${tree}${'\n'.repeat(200_000)}\t\t\tB\n\t\t\t3G`],
  ['a very long indentation', `${tree}${'\t'.repeat(100_000)}3G`],
])('a mistake after %s is found at once', (_, text) =>
  expect(findingsOf(text, 'f.uvl')).toMatchObject([{ start: text.length - 2 }]),
);

test.each([
  ['«true»', "write 'R'"],
  ['A => «false»', "write '!R'"],
])('the root stands in for a constant: %s', (line, words) =>
  expectError('unknown-name')(constraint(line), words),
);

test('a function that there is not is named', () =>
  expectError('syntax-error')(constraint('sqrt«(»4) > 1'), "There is no function 'sqrt'"));
