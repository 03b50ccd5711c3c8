import { expect, test } from 'vitest';
import { expand, parse } from '../../server/src/index.js';
import { formatted, readInput, readProblem } from '../../server/src/language/read.js';
import { joinChunks } from '../../server/src/text/byte-writer.js';
import { decode } from '../../server/src/text/decode.js';
import { findingsOf, listsOf, sourceOf, withMarks, withoutMarks } from '../support/engine.js';

const contentsOf = (text) => {
  const { clauses, clauseWeights, findings } = readInput(sourceOf(text, 'f.wcnf'));
  return {
    clauses: listsOf(clauses).map((clause, i) =>
      [clauseWeights[i] < 0n ? 'h' : clauseWeights[i], ...clause].join(' '),
    ),
    codes: findings.map(({ code }) => code),
  };
};

test.each([
  ['p wcnf 2 3 10\n10 1 2 0\n99999999999999999999999 -1 0\n9 2 0', ['h 1 2', 'h -1', '9 2'], []],
  ['p wcnf 2 2\n10 1 2 0\n3 -1 0', ['10 1 2', '3 -1'], []],
  [
    'c new\nH 1 2 0\n9223372036854775807 -1 0c heavy\n0 2 0\n5 0\n0 0\nh 0',
    ['h 1 2', '9223372036854775807 -1', '0 2', '5', '0', 'h'],
    [],
  ],
  ['P WCNF 2 2 9\r\n9 1\r\n\t−2 0 +3 2\r\n0\r\n', ['h 1 -2', '3 2'], []],
  [
    'My problem\np wcnf 2 2 9\n9 1 2\n3 -1\n',
    ['h 1 2', '3 -1'],
    ['ignored-text', 'missing-zero', 'missing-zero'],
  ],
  ['h 1 2\nh -1\n', ['h 1 2', 'h -1'], ['missing-zero', 'missing-zero']],
  ['p wcnf 1 5 9\n9 1 2 0\n', ['h 1 2'], ['header-mismatch', 'beyond-header']],
  ['p wcnf 1 1 9\n9 1 0\n0\n', ['h 1'], ['stray-zero']],
  ['p wcnf 1 2 1\n1 1 0\n61 -1 0\n', ['h 1', '61 -1'], ['header-mismatch']],
  ['p wcnf 1 2 2\n2 1 0\n61 -1 0\n', ['h 1', 'h -1'], []],
  [`${'0'.repeat(45)}60000001 1 0`, ['60000001 1'], []],
  [`p wcnf 1 1 ${'9'.repeat(50)}\n${'9'.repeat(50)} 1 0`, ['h 1'], []],
  ['1\u00a0500\u00a00', ['1 500'], []],
  ['', [], []],
])('%j', (text, clauses, codes) => expect(contentsOf(text)).toEqual({ clauses, codes }));

test.each([
  ['h 1 0\n«-1» 2 0', 'negative'],
  ['h 1 0\n«0»\n3 1 0', 'no weight'],
  ['h 1 0\n«2.5» 1 0', 'smaller unit'],
  ['h 1 0\n«3.0» 1 0', 'only digits'],
  ['h 1 0\n«1e+06» 1 0', 'only digits'],
  ['h 1 0\n«1\u202f500» -1 0', 'as 1500'],
  ['«9223372036854775808» 1 0', 'limit'],
])('the weight in %j is refused', (marked, advice) => {
  const findings = findingsOf(withoutMarks(marked), 'f.wcnf');
  expect(findings).toMatchObject([{ code: 'invalid-weight', message: expect.stringContaining(advice) }]);
  expect(withMarks(withoutMarks(marked), findings)).toBe(marked);
});

test('a negative literal past the limit is refused at the start of a line too', () =>
  expect(findingsOf('p wcnf 1 1 9\nh 1\n-4294967296 0', 'f.wcnf')).toMatchObject([
    { code: 'invalid-token' },
  ]));

test('soft clauses may repeat, and a weight is no variable', () => {
  const text = '\ufeffh 1 2 0\n700 -1 0\n700 -1 0\n';
  expect(findingsOf(text.slice(1), 'f.txt')).toEqual([]);
  expect(readProblem(decode(Buffer.from(text, 'utf16le'), 'f')).variables.total).toBe(2);
});

test('formatting keeps the weights', () => {
  const source = sourceOf('p  wcnf 2 3 90\n100 1  2 0 3 0\n0 -1 0', 'f.wcnf');
  expect(joinChunks(formatted(source, readInput(source)))).toBe('p wcnf 2 3 90\n100 1 2 0\n3 0\n0 -1 0\n');
});

test.each(['h +1 −2 0', 'h 1 -2 0c why', 'h 1 -2 0 h 1 0'])('%j is known as WCNF under any name', (line) => {
  const { format, clauses } = readInput(sourceOf(`c new\n${line}\n`));
  expect([format, listsOf(clauses)[0]]).toEqual(['wcnf', [1, -2]]);
});

test('formatting writes a huge number of clauses in digits', () => {
  const source = sourceOf(`p wcnf 1 ${2n ** 80n} 9\n9 1 0\n`, 'f.wcnf');
  expect(joinChunks(formatted(source, readInput(source)))).toBe(`p wcnf 1 ${2n ** 80n} 9\n9 1 0\n`);
});

test('weights that a .bool file cannot hold are not expanded', () => {
  const expanded = (weight) => expand(parse(`h 1 2 0\n${weight} 1 0\n`, { from: 'wcnf' }));
  expect(parse(expanded(2n ** 53n - 1n), { from: 'bool' }).format).toBe('bool');
  expect(() => expanded(2n ** 53n)).toThrow('which a .bool file cannot hold');
});
