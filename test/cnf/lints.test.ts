import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from '../../server/src/index.js';
import { readInput } from '../../server/src/language/read.js';
import { satlens } from '../support/cli.js';
import { applyEdits, findingsOf, sourceOf, withMarks, withoutMarks } from '../support/engine.js';
import { property } from '../support/property.js';

const withCode = (code, text) => findingsOf(text, 'f.cnf').filter((found) => found.code === code);
const fileOf = (text) => readInput(sourceOf(text, 'f.cnf'));
const shownNames = (text) => Object.fromEntries(fileOf(text).displayNames ?? fileOf(text).names);

/** Checks the marks with LF and with CRLF. */
function expectMarks(code, marked) {
  for (const each of [marked, marked.replaceAll('\n', '\r\n')]) {
    const text = withoutMarks(each);
    expect(withMarks(text, withCode(code, text))).toBe(each);
  }
}

const wide = '1 2 3 4 5 6 7 8 9 10';

test.each([
  'p cnf 2 2\n1 2 0\n«-2»\n-1 0\n',
  'p cnf 2 2\n1 2 0\n«-2» c why\n\n 1 0\n',
  'p cnf 3 4\n«1 2 3»\n-1 2 3 0\n1 0\n«2»\n3 0\n-3 1 0\n',
  'p dnf 2 2\n1 2 0\n«-2»\n-1 0\n',
  'p wcnf 3 2 9\n9 1 2 0\n«2 -2»\n3 -1 0\n',
  'p wcnf 3 2 9\n9 1 2 0\n2 -2\n-1 3 0\n',
  'p cnf 2 1\n1\n2 0\n',
  'p cnf 3 2\n1 2 0\n-2\n  -1 3 0\n',
  'p cnf 3 3\n1 2\n0\n-2\n-1\n0\n3\n0\n',
  'p cnf 3 4\n1 2 0 3 0 -2\n-1 0 2 3 0\n',
  `p cnf 11 3\n1 0\n2 0\n${wide}\n11 0\n`,
])('joined-lines in %j', (marked) => expectMarks('joined-lines', marked));

const anyClause = fc.array(fc.constantFrom(1, 2, 3, -1, -2, -3), { minLength: 1, maxLength: 4 });

property(
  'the fix for a forgotten 0 gives the file that was meant',
  [fc.array(anyClause, { minLength: 3, maxLength: 9 }), fc.nat(), fc.constantFrom('\n', '\r\n')],
  (clauses, place, eol) => {
    const textWith = (count, forgotten) =>
      [
        `p cnf 3 ${count}`,
        ...clauses.map((each, i) => each.join(' ') + (i === forgotten ? '' : ' 0')),
        '',
      ].join(eol);
    const text = textWith(clauses.length - 1, place % (clauses.length - 1));
    const [{ fixes }] = withCode('joined-lines', text);
    expect(applyEdits(text, fixes[0].edits)).toBe(textWith(clauses.length));
  },
  200,
);

test('the fix for one joined line leaves the other as it was read', () => {
  const text = 'p cnf 3 4\n1\n2 0\n3 0\n-1\n-2 0\n1 3 0\n';
  const fixed = applyEdits(text, withCode('joined-lines', text)[1].fixes[0].edits);
  expect(withMarks(fixed, findingsOf(fixed, 'f.cnf'))).toBe('p cnf 3 5\n«1»\n2 0\n3 0\n-1 0\n-2 0\n1 3 0\n');
});

test('a file that stops in a clause has a fix to go on typing, and one to end there', () => {
  const text = 'p cnf 3 4\n1 0\n2 0\n-1 3 c so far\n';
  expect(withCode('cut-off', text)[0].fixes.map(({ edits }) => applyEdits(text, edits))).toEqual([
    'p cnf 3 4\n1 0\n2 0\n-1 3 0 c so far\n',
    'p cnf 3 3\n1 0\n2 0\n-1 3 0 c so far\n',
  ]);
});

test.each([
  'p cnf 3 2\n1 2 0\n-1 «33» 0\n',
  'p cnf 3 2\n1 2 0 -1 c 44 is no literal\nc\n\t«−04» 5 0\n',
  'p wcnf 3 2 9\n9 1 0\n7 2 «7» 0\n',
  'c ind 4 0\np cnf 3 1\n1 0\n',
])('beyond-header in %j', (marked) => expectMarks('beyond-header', marked));

test('header-mismatch gives the line of the first variable that is too high', () => {
  expect(withCode('header-mismatch', 'p cnf 3 3\n1 0\n4 0\n33 0\n')[0].message).toContain(
    'line 3 has variable 4 (the highest is 33)',
  );
});

test.each([
  'p cnf 3 1\n«0» 1 2 0\n',
  '«0» 1 2 0\n',
  'p cnf 3 2\n1 2 0 «0»\n1 0\n',
  'p cnf 3 2\n1 «0» 2 0\n-1 2 0\n',
  'p cnf 3 3\n1 0 2 0\n-1 2 0\n',
  'p cnf 1 2\n1 0\n0\n',
  'p cnf 3 2\n1 2\n0 3\n0\n',
  '«c 0 a»\nc 1 b\np cnf 2 1\n1 2 0\n',
  '«c 0: a»\nc 1: b\np cnf 2 1\n1 2 0\n',
  '«c varname 0 a»\nc varname 1 b\np cnf 2 1\n1 2 0\n',
  'c 0 means the end of a clause\nc 1 b\np cnf 2 1\n1 2 0\n',
  'c 0 warnings\np cnf 2 1\n1 2 0\n',
])('variable-zero in %j', (marked) => expectMarks('variable-zero', marked));

test.each([
  'c 1 a\n«c 2 b» \np cnf 3 1\n1 0\n',
  'c var 1 a\n«c var 2 b»\np cnf 2 1\n-1 0\n',
  'c 1 a\np wcnf 1 1 9\n2 1 0\n',
])('unused-variable in %j', (marked) => expectMarks('unused-variable', marked));

test('an unused variable doubles the count only if it is counted', () => {
  const messageFor = (comment) =>
    withCode('unused-variable', `c 2 b\n${comment}\np cnf 2 1\n1 0\n`)[0].message;
  expect(messageFor('c')).toContain('doubles');
  expect(messageFor('c ind 1 0')).not.toContain('doubles');
});

test.each([
  '«c 1 a»\nc 1 b\np cnf 2 1\n1 2 0\n',
  'p cnf 2 1\nc 1 a\n«c 1 b»\n1 2 0\n',
  'c 1 a\n«c varname 1 b»\np cnf 2 1\n1 2 0\n',
  '«c 1: a»\nc 1: b\nc 2: c\np cnf 2 1\n1 2 0\n',
  'c 1 a\nc 1 a\np cnf 2 1\n1 2 0\n',
  'c 1 a\nc 2 b\np cnf 2 2\nc 1 init\n1 2 0\nc 2 step\n-1 0\n',
  'c 1 a\nc 2 b\n«c 3 c»\n«c 33 d»\np cnf 2 1\n1 2 0\n',
  'c 1 -> a\nc 2 -> b\n«c 3 -> c»\np cnf 2 1\n1 2 0\n',
  'c 2016 edition\nc 3 clauses\nc 1 a\np cnf 2 1\n1 2 0\n',
])('doubtful-name in %j', (marked) => expectMarks('doubtful-name', marked));

test.each([
  '«c 2 wet grass»\np cnf 2 1\n1 2 0\n',
  'c 1 rain\nc 2 wet grass\np cnf 2 1\n1 2 0\n',
  'c varname 2 wet\nc 2 wet grass\np cnf 2 1\n1 2 0\n',
  'c 2 clauses follow\nc 2 implies 1\np cnf 2 1\n1 2 0\n',
])('unquoted-name in %j', (marked) => expectMarks('unquoted-name', marked));

test('quoted by the fix, the text is the name', () => {
  const text = 'c 2 wet "grass" \r\np cnf 2 1\r\n-1 2 0\r\n';
  const fixed = applyEdits(text, withCode('unquoted-name', text)[0].fixes[0].edits);
  expect(shownNames(fixed)).toEqual({ 2: 'wet "grass"' });
  expect(findingsOf(fixed, 'f.cnf')).toEqual([]);
});

describe('lists of names', () => {
  const clauses = 'p cnf 3 2\n1 2 0\n-2 3 0\n';
  test.each([
    ['c 1: a\nc 2: b', { 1: 'a', 2: 'b' }],
    ['c var 1 a\nc var 2 = q(1, 2)', { 1: 'a', 2: 'q(1, 2)' }],
    ['c 1 -> a\nc 2 -> wet grass', { 1: 'a', 2: 'wet grass' }],
    ['c 1: light rain\nc 2: wet grass\nc 3: open door', { 1: 'light rain', 2: 'wet grass', 3: 'open door' }],
    ['c 1 x\nc 1: a\nc 2: b', { 1: 'x', 2: 'b' }],
    ['c 1: a', {}],
    ['c 1: encode rows\nc 2: encode columns', {}],
    ['c 1: a or b\nc 2: b or c\nc 3: a -> c', {}],
    ['c 1: 1 2 0\nc 2: -2 3 0', {}],
    ['c 1 -> 2\nc 2 -> 3', {}],
    ['c var 1 is the rain\nc var 2 is the grass', {}],
  ])('%j', (comments, names) => expect(shownNames(`${comments}\n${clauses}`)).toEqual(names));

  test('numbered headings are none', () => {
    expect(shownNames('p cnf 3 3\nc 1: rows\n1 0\nc 2: columns\n2 0\nc 3: boxes\n3 0\n')).toEqual({});
  });

  test('they reach text and --assume, and leave the keys and the CNF alone', () => {
    const input = `c 1: a\nc 2: b\nc 3: c\n${clauses}`;
    const shown = (...args) => satlens(args, { input }).stdout;
    expect(shown('solve', '--assume', '!a', '--format', 'text')).toBe(
      'satisfiable\na = false\nb = true\nc = true\n',
    );
    expect(shown('cnf')).toBe(clauses);
    expect(parse(input).variables).toEqual(['1', '2', '3']);
    expect(parse(`c 1 -> a\nc 2 -> b\n${clauses}`).variables).toEqual(['-> a', '-> b', '3']);
  });
});

test('past ten hints of one kind, the text of check gives their number, and its JSON the hints', () => {
  const check = (repeats, ...flags) =>
    satlens(['check', '--timeout', '60', ...flags], {
      input: `p cnf 1 ${repeats + 1}\n${'1 0\n'.repeat(repeats + 1)}`,
    }).stdout;
  const repeatsIn = (output) => output.split('\n').filter((line) => line.includes('repeated-clause'));
  expect(repeatsIn(check(10))).toHaveLength(10);
  expect(repeatsIn(check(11))).toEqual([expect.stringContaining('There are 11 of this kind')]);
  expect(repeatsIn(check(45))).toEqual([expect.stringContaining('There are 45 of this kind')]);
  expect(
    JSON.parse(check(11, '--format', 'json')).filter(({ code }) => code === 'repeated-clause'),
  ).toHaveLength(11);
});
