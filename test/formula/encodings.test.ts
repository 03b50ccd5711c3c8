import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildCircuit, withHelpers } from '../../server/src/formula/circuit.js';
import { parse, toCnf } from '../../server/src/index.js';
import { cnfText, dimacsText, encode } from '../../server/src/output/problems/cnf.js';
import { joinChunks } from '../../server/src/text/byte-writer.js';
import { listsOf, problemOf } from '../support/engine.js';
import { classicCnf } from '../../server/src/formula/classic.js';
import { anyFile, modelsOf } from '../support/formulas.js';
import { property } from '../support/property.js';

const cnfOf = (text, encoding) => toCnf(parse(text, { from: 'bool' }), { encoding });
const brief = ({ variableCount, clauses }) =>
  `${variableCount}: ${clauses.map((clause) => clause.join(' ')).join(' / ')}`;

test('the worked example, to the byte', () => {
  const cnf = cnfOf('(a || b) && c || !(d && e)');
  expect(cnf.toDimacs()).toBe(
    'c 1 a\nc 2 b\nc 4 c\nc 6 d\nc 7 e\np cnf 9 13\n1 2 -3 0\n-1 3 0\n-2 3 0\n-3 -4 5 0\n3 -5 0\n4 -5 0\n-6 -7 -8 0\n6 8 0\n7 8 0\n5 8 -9 0\n-5 9 0\n-8 9 0\n9 0\n',
  );
  expect(cnf.toString()).toBe(`(a or b or !phi0) and
(!a or phi0) and
(!b or phi0) and
(!phi0 or !c or phi1) and
(phi0 or !phi1) and
(c or !phi1) and
(!d or !e or !phi2) and
(d or phi2) and
(e or phi2) and
(phi1 or phi2 or !phi3) and
(!phi1 or phi3) and
(!phi2 or phi3) and
(phi3)
`);
});

test.each([
  ['(! (p && (q || !r)))', '6: -1 -2 / 1 2 / 3 2 -4 / -3 4 / -2 4 / -5 -4 -6 / 5 6 / 4 6 / 6'],
  ['a and !a', '3: -1 -2 / 1 2 / -1 -2 3 / 1 -3 / 2 -3 / 3'],
  ['a == false', '2: 1 2 / -1 -2 / 2'],
  ['!(a or b)', '3: 1 2 3 / -1 -3 / -2 -3 / 3'],
  ['!(a <-> b)', '3: -1 -2 -3 / 1 2 -3 / 1 -2 3 / -1 2 3 / 3'],
  ['!!!(a != b)', '3: -1 -2 3 / 1 2 3 / 1 -2 -3 / -1 2 -3 / 3'],
  ['!(a -> b)', '4: -1 2 -3 / 1 3 / -2 3 / -3 -4 / 3 4 / 4'],
  ['b; !(!a); true; !true', '2: 1 / 2 / '],
  ['d; d := a and b; !d', '4: -1 -2 3 / 1 -3 / 2 -3 / 3 / -3 -4 / 3 4 / 4'],
])('classic %j', (text, expected) => expect(brief(cnfOf(text))).toBe(expected));

test('the multiplexer has 4 gates and 12 clauses', () => {
  const { variableCount, clauses } = cnfOf('(B and S) or (A and not S)');
  expect([variableCount - 3, clauses.length]).toEqual([4, 12]);
});

test('compact writes clauses as they stand, and shares equal subformulas', () => {
  expect(brief(cnfOf('(a | !b | c) & b\na -> c & true', 'compact'))).toBe('3: 1 -2 3 / 2 / -1 3');
  expect(cnfOf('x | a & b & c\ny | c & b & a', 'compact').variableCount).toBe(6);
});

/** A plain recursive count, which shares nothing with satlens's. */
function countModels(clauses, variables) {
  if (clauses.some((clause) => clause.length === 0)) return 0;
  if (clauses.length === 0) return 2 ** variables;
  const [literal] = clauses.find((clause) => clause.length === 1) ?? clauses[0];
  const given = (chosen) =>
    clauses
      .filter((clause) => !clause.includes(chosen))
      .map((clause) => clause.filter((other) => other !== -chosen));
  return countModels(given(literal), variables - 1) + countModels(given(-literal), variables - 1);
}

property(
  'both encodings keep the number of models',
  [anyFile, fc.constantFrom('classic', 'compact')],
  (file, encoding) => {
    const { clauses, variableCount } = cnfOf(file.text, encoding);
    expect(countModels(clauses, variableCount)).toBe(modelsOf(file).length);
    if (encoding === 'classic') expect(clauses.filter((clause) => clause.length > 3)).toEqual([]);
  },
  400,
);

property(
  'the classic DIMACS that is written gate by gate is that of the clauses',
  [anyFile, fc.boolean()],
  ({ text }, helpers) => {
    const problem = problemOf(text);
    expect(joinChunks(cnfText(problem, { encoding: 'classic', format: 'dimacs', helpers }))).toBe(
      joinChunks(dimacsText(encode(problem, 'classic'), helpers)),
    );
  },
  400,
);

test('DIMACS of many chunks has the clauses, number for number', () => {
  const terms = Array.from({ length: 30_000 }, (_, i) => `${i + 1} -${1 + ((7 * i) % 30_011)} 0`);
  const text = `p dnf 30011 30000\n${terms.join('\n')}`;
  const cnf = toCnf(parse(text));
  const streamed = joinChunks(cnfText(problemOf(text), { encoding: 'classic', format: 'dimacs' }));
  const lines = cnf.clauses.map((clause) => `${clause.join(' ')} 0\n`).join('');
  expect(streamed.includes(lines)).toBe(true);
  expect(streamed === cnf.toDimacs()).toBe(true);
});

const manyNames = (count) => Array.from({ length: count }, (_, i) => `x${i}`).join(', ');

property(
  'wide counting constraints count right',
  [
    fc.constantFrom('atmost', 'atleast', 'exactly'),
    fc.integer({ min: 30, max: 55 }),
    fc.integer({ min: -2, max: 2 }),
    fc.nat(84),
  ],
  (word, bound, off, shift) => {
    const circuit = buildCircuit(problemOf(`${word}(${bound}, ${manyNames(85)})`).logic.formula, 85);
    const values = withHelpers(
      circuit,
      Uint8Array.from({ length: 86 }, (_, v) => Number(v > 0 && (v * 7 + shift) % 85 < bound + off)),
    );
    const holds = listsOf(classicCnf(circuit).clauses).every((clause) =>
      clause.some((literal) => values[Math.abs(literal)] === Number(literal > 0)),
    );
    expect(holds).toBe({ atmost: off <= 0, atleast: off >= 0, exactly: off === 0 }[word]);
  },
  100,
);

test.each(['classic', 'compact'])('%s stays linear', (encoding) => {
  for (const bound of [1, 5000, 9999])
    expect(cnfOf(`atmost(${bound}, ${manyNames(10_000)})`, encoding).clauses.length).toBeLessThan(200_000);
  const doubling = Array.from({ length: 100 }, (_, i) => `d${i} := d${i + 1} and x${i} or !d${i + 1}`).join(
    '\n',
  );
  expect(cnfOf(`${doubling}\nd0`, encoding).clauses.length).toBeLessThan(1000);
});

test('names are read back from exported DIMACS, however odd', () => {
  const problem = parse('"air con" | "12 3" | " x" | "= y" | "\\"q\\"" | clauses | żółć');
  expect(parse(toCnf(problem, { encoding: 'compact' }).toDimacs()).variables).toEqual(problem.variables);
});
