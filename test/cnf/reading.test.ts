import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatted, readInput, readProblem } from '../../server/src/language/read.js';
import { joinChunks } from '../../server/src/text/byte-writer.js';
import { decode } from '../../server/src/text/decode.js';
import {
  applyEdits,
  findingsOf,
  listsOf,
  problemOf,
  readModels,
  sourceOf,
  withMarks,
  withoutMarks,
} from '../support/engine.js';
import { anyClauseSet } from '../support/formulas.js';
import { property } from '../support/property.js';

const format = (text) => joinChunks(formatted(sourceOf(text, 'f.cnf'), readInput(sourceOf(text, 'f.cnf'))));

test.each([
  ['missing-header', 'c x\n«1 -2 0»\n2 0\n', 'c x\np cnf 2 2\n1 -2 0\n2 0\n'],
  ['header-mismatch', '«p cnf 2 5»\n1 -2 0\n', 'p cnf 2 1\n1 -2 0\n'],
  ['stray-zero', 'p cnf 1 1\n1 0\n«0»', 'p cnf 1 1\n1 0\n'],
  ['missing-zero', 'p cnf 2 2\n1 0\n«-1 2»', 'p cnf 2 2\n1 0\n-1 2 0'],
  ['missing-zero', 'p cnf 2 3\n«1 2» c why\n-1 0\n«2»\n', 'p cnf 2 3\n1 2 0 c why\n-1 0\n2 0\n'],
  ['ignored-text', '«3 pigeons»\nc x\np cnf 1 1\n1 0\n', 'c - 3 pigeons\nc x\np cnf 1 1\n1 0\n'],
  ['invalid-token', 'p cnf 1 2\n1 0\n«% note»\n-1 0\n', 'p cnf 1 2\n1 0\nc  note\n-1 0\n'],
  ['ignored-text', '«n = 20»\n«[uf20]»\n«A 1»\n«# from data/*.txt»\np cnf 1 1\n1 0\n', undefined],
  [
    'ignored-text',
    '«c ind 1,2 0»\n«c ind: 1 0»\n«c p show -2 0»\nc ind of a note\np cnf 2 1\n1 0',
    undefined,
  ],
  ['ambiguous-clauses', '1 2 0\n«-1 2»\n1 0\n', undefined],
  ['cut-off', 'p cnf 2 3\n1 0\n«-1 2»', undefined],
  ['invalid-token', 'p cnf 3 1\n1 «1.5» «x3» «1,2» «c2» 0', undefined],
  ['invalid-header', 'p cnf 1 1\n1 0\n«p cnf 1 1»\n1 0', undefined],
  ['invalid-header', '«p cnf 3»\n1 0', undefined],
  ['invalid-row', '3 2\n«1 2 3 -1»\n«4»\n', undefined],
  ['invalid-header', '«3 2»\n1 2 3\n', undefined],
  ['limit-exceeded', 'p cnf 1 1\n«50000001» 0', undefined],
  ['limit-exceeded', '«p cnf 50000001 1»\n1 0', undefined],
  ['repeated-literal', 'p cnf 2 1\n«1 2 1 0»', undefined],
  ['tautological-clause', 'p cnf 2 1\n«1 2 -1 0»', undefined],
  ['repeated-clause', 'p cnf 2 2\n1 2 0 «2 1 0»', undefined],
])('%s in %j', (code, marked, fixed) => {
  const text = withoutMarks(marked);
  const findings = findingsOf(text, 'f.cnf');
  expect(new Set(findings.map((found) => found.code))).toEqual(new Set([code]));
  expect(withMarks(text, findings)).toBe(marked);
  if (fixed === undefined) return;
  expect(applyEdits(text, findings[0].fixes[0].edits)).toBe(fixed);
  expect(findingsOf(fixed, 'f.cnf')).toEqual([]);
});

test('the fix for clauses after a % leaves no empty clause behind', () => {
  const text = 'p cnf 1 1\n1 0\n%\n0\n1 0\n';
  expect(readModels(applyEdits(text, findingsOf(text, 'f.cnf')[0].fixes[0].edits))).toEqual([{ 1: true }]);
});

test('clauses after a % are not dropped without a word', () => {
  expect(findingsOf('p cnf 1 1\n1 0\n%\n-1 0\n', 'f.cnf')).toMatchObject([
    { code: 'ignored-text', severity: 'warning' },
  ]);
});

test.each([
  ['p cnf 1 2\n2 1 0\nh -1 0', 'WCNF'],
  ['p cnf 2 1\ne 1 0\n1 2 0', 'QDIMACS'],
  ['p cnf 2 1\nx-1 2 0', 'XOR'],
  ['p cnf 2 1\nx 1 2 0 c parity', 'XOR'],
  ['p inccnf\n1 0', 'iCNF'],
  ['p gcnf 1 1 1\n{0} 1 0', 'GCNF'],
  ['p sat 2\n(+(1 2))', 'p sat'],
  ['p cnf+ 2 1\n1 2 <= 1', 'cnf+'],
  ['p cnf 1 1\nw 1 0.3\n1 0', 'weights'],
])('%j is refused as %s', (text, dialect) => {
  expect(findingsOf(text, 'f.txt')).toMatchObject([
    { code: 'unsupported-dialect', message: expect.stringContaining(dialect) },
  ]);
});

test.each([
  ['c or d', 'f.txt', 'bool'],
  ['p or q\ncat -> dog', 'f.cnf', 'bool'],
  ['/*\np cnf 1 1\n*/ a', 'f.txt', 'bool'],
  ['1\na', 'f.txt', 'bool'],
  ['cat & & cow', 'f.cnf', 'bool'],
  ['cat & cow\n1', 'f.cnf', 'bool'],
  ['count := atleast(\n2\n, a, b)\ncount', 'f.txt', 'bool'],
  ['c1 first\n1 2 0', 'f.txt', 'dimacs'],
  ['/* exported */\np cnf 1 1\n1 0', 'f.txt', 'dimacs'],
  ['3 1 2 0\n1 -1 0', 'f.wcnf', 'wcnf'],
  ['p cnf 2 1\n1 2 0', 'f.wcnf', 'dimacs'],
  ['2 1 0\nh -1 0', 'f.txt', 'wcnf'],
  ['c nothing here yet', 'f.cnf', 'dimacs'],
  ['', 'f.cnf', 'dimacs'],
  ['1\n0', 'f.cnf', 'dimacs'],
  ['-1 2\n1 2', 'f.txt', 'dimacs'],
  ['1 2 0', 'f.DNF', 'dnf'],
  ['p dnf 1 1\n1 0', 'f.cnf', 'dnf'],
  ['p cnf 1 1\n1 0', 'f.dnf', 'dimacs'],
  ['2 1\n1 -2', 'f.cnf', '3sat'],
  ['# db\n[mysqld]\nport = 3306', 'f.cnf', 'refused'],
  ['HOME = .', 'f.cnf', 'refused'],
])('%j named %s is %s', (text, name, expected) =>
  expect(readInput(sourceOf(text, name)).format).toBe(expected),
);

test('a DNF file means the formula of its terms', () => {
  const formula = 'userdef1 and not userdef3 or userdef2 and userdef3 and not userdef1';
  expect(readModels('p dnf 3 2\n1 -3 0\n2 3 -1 0')).toEqual(expect.arrayContaining(readModels(formula)));
  expect(readModels('p dnf 3 2\n1 -3 0\n2 3 -1 0')).toHaveLength(3);
});

describe('names', () => {
  const namesOf = (comments) =>
    Object.fromEntries(problemOf(`${comments}\np cnf 9 3\n1 0 2 0 3 0`, 'f.cnf').variables.names);
  test.each([
    ['c 7 Air Conditioning', { 7: 'Air Conditioning' }],
    ['c 7$ aux\nc 1 = x@1', { 7: 'aux', 1: 'x@1' }],
    ['c 3 clauses follow', {}],
    ['c 2 unit clauses follow\nc 3 binary clauses follow', {}],
    ['c 1 means true and -1 false', {}],
    ['c 1 red\x1a', { 1: 'red' }],
    ['c 9 variables\nc 3 clauses\nc 8 queens\nc 1 -2 0\nc 2016 edition', {}],
    ['c 1 implies 2\nc 2 or not 3', {}],
    ['c 1 xor2\nc 2 v1', { 1: 'xor2', 2: 'v1' }],
    ['c 1 rain\nc 2 wet\nc 1 -> 2', { 1: 'rain', 2: 'wet' }],
    ['c 1 x\nc 2 x\nc 3 clauses follow', { 1: 'x (1)', 2: 'x (2)' }],
  ])('of %j', (comments, names) => expect(namesOf(comments)).toEqual(names));

  test.each([
    ['c 1 implies 2', {}],
    ['c 1 must hold if it rains', {}],
    ['c 1 leads to 2', {}],
    ['c 1 rain\nc 2 wet\nc 1 makes it wet', { 1: 'rain', 2: 'wet' }],
    ['c 2 wet\nc 1 Level 2', { 1: 'Level 2', 2: 'wet' }],
  ])('of %j above a clause', (comments, names) =>
    expect(Object.fromEntries(problemOf(`p cnf 2 1\n${comments}\n-1 2 0`).variables.names)).toEqual(names),
  );
});

test.each([
  'c ind 1 2 0\x1a',
  'c ind +1 +2 0',
  'c ind 1 2 0 c inputs',
  'cind 1 2 0',
  'c ind 2\nC P SHOW 1 0',
])('%j is a projection', (comment) =>
  expect(problemOf(`p cnf 3 1\n1 2 3 0\n${comment}`).logic.projection).toEqual([1, 2]),
);

test.each(['-1', '−1', '+1'])('a weight for the literal %s is seen', (literal) =>
  expect(problemOf(`p cnf 1 0\nc p weight ${literal} 0.3 0`).weights).toBeDefined(),
);

test('thousands of faults give a few and a total', () => {
  const findings = findingsOf(`p cnf 1 5000\n${'x 0\n'.repeat(5000)}`, 'f.cnf');
  expect(findings).toHaveLength(20);
  expect(findings.at(-1).message).toContain('5,000 of this kind');
});

test('memory follows the variables in use', () => {
  const { variables } = problemOf('p cnf 40000000 1\n40000000 0');
  expect(variables.total).toBe(40_000_000);
  expect(variables.count).toBeLessThan(100);
});

const anyWayToSave = fc.record({
  encode: fc.constantFrom(
    (t) => Buffer.from(t),
    (t) => Buffer.from(`\ufeff${t}`),
    (t) => Buffer.from(t, 'utf16le'),
    (t) => Buffer.from(`\ufeff${t}`, 'utf16le').swap16(),
  ),
  eol: fc.constantFrom('\n', '\r\n', '\r'),
  top: fc.constantFrom('', '\n \n', 'c p cnf 9 9\nC\n', 'My homework\n'),
  header: fc.constantFrom('p cnf ', 'P CNF ', ' p  cnf\t'),
  isHeaderTwice: fc.boolean(),
  signs: fc.constantFrom(['', '-'], ['+', '−'], ['', '–']),
  blanks: fc.array(fc.constantFrom(' ', ' ', '\t', '\u00a0', '\n', '\nc 0\n'), { minLength: 1 }),
  between: fc.array(fc.constantFrom('\n', ' ', ' \n\n', ' c-1 0\n', 'c-1 0\n'), { minLength: 1 }),
  dropsZeros: fc.boolean(),
  end: fc.constantFrom('', '\n', '\n%\n0\n', '\n\x1a', '\nc end'),
});

function saved({ count, clauses }, way) {
  const cycle = (items, i) => items[i % items.length];
  const dropsZeros = way.dropsZeros && clauses.every((clause) => clause.length > 0);
  const body = clauses.map((clause, c) => {
    const words = clause.map((literal) => way.signs[Number(literal < 0)] + Math.abs(literal));
    return dropsZeros
      ? `${words.join(' ')}${c % 3 === 1 ? ' 0' : ''}\n`
      : `${words.map((word, i) => word + cycle(way.blanks, c + i)).join('')}0${cycle(way.between, c)}`;
  });
  const header = `${way.header}${count} ${clauses.length}\n`.repeat(way.isHeaderTwice ? 2 : 1);
  return (way.top + header + body.join('') + way.end).replaceAll('\n', way.eol);
}

property(
  'any way of saving a clause set gives the same problem',
  [anyClauseSet, anyWayToSave],
  (set, way) => {
    const problem = readProblem(decode(way.encode(saved(set, way)), 'f.txt'));
    expect([problem.variables.total, listsOf(problem.logic.clauses)]).toEqual([set.count, set.clauses]);
  },
  500,
);

property(
  'formatting keeps the clauses and comments, and a second run changes nothing',
  [anyClauseSet, anyWayToSave],
  (set, way) => {
    const text = saved(set, way);
    const once = format(text);
    expect(listsOf(problemOf(once, 'f.cnf').logic.clauses)).toEqual(set.clauses);
    expect(once.match(/c.?-?\d|c end/g)).toEqual(text.match(/c.?-?\d|c end/g));
    expect(format(once)).toBe(once);
  },
);

test('formatting puts one clause on a line', () => {
  expect(format('c a\nP  CNF 3 3\n 1  −2 0 2\n3 0 c b\n\n\n+1 0')).toBe(
    'c a\np cnf 3 3\n1 -2 0\n2 3 0 c b\n\n1 0\n',
  );
});

test('formatting does not join two comments', () => {
  expect(format('p cnf 3 1\n1 2\nc ind 1 0\n3 0 c note\n')).toBe('p cnf 3 1\n1 2 3 0\nc ind 1 0\nc note\n');
});
