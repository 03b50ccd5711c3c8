import { describe, expect, test } from 'vitest';
import { readInput } from '../../server/src/language/read.js';
import { decode } from '../../server/src/text/decode.js';
import { findingsOf, readModels, sourceOf } from '../support/engine.js';

describe.each([
  ['FeatureIDE.*DIMACS', '<?xml version="1.0"?>\n<featureModel>\n<struct/>\n</featureModel>\n'],
  ['SMT-LIB', '; a test\n(set-logic QF_UF)\n(declare-const p Bool)\n(assert p)\n'],
  ['OPB', '* #variable= 2 #constraint= 1\n+1 x1 +2 x2 >= 1 ;\n'],
  ['OPB', '1 x1 -2 ~x2 = 1;\n'],
  ['AIGER', 'aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n'],
  ['Kconfig', '# Net\nconfig NET\n\tbool "Networking"\n\tdepends on CPU\n'],
  ['truth table', 'a,b,out\n0,0,0\n0,1,1\n1,0,1\n1,1,0\n'],
  ['truth table', 'Homework 3\n"p", "q"\nT, F\nF, F\n\n'],
])('%s in %j', (format, text) => {
  const refusal = [{ code: 'unsupported-format', message: expect.stringMatching(format) }];
  test.each(['f.txt', 'f.bool', 'f.cnf'])('is refused by name as %s', (name) => {
    for (const lineBreak of ['\n', '\r\n', '\r'])
      expect(findingsOf(text.replaceAll('\n', lineBreak), name)).toMatchObject(refusal);
  });
});

test.each([';', '\t'])('a truth table with %j between its cells is no formula', (separator) => {
  const text = 'a,b,out\n0,0,0\n0,1,1\n'.replaceAll(',', separator);
  expect(findingsOf(text, 'f.csv')).toMatchObject([{ code: 'unsupported-format' }]);
});

test('binary AIGER is named too', () => {
  const source = decode(Buffer.from('aig 3 2 0 1 1\n6\n\x02\x00\x02\x02'), 'f');
  expect(readInput(source).findings).toMatchObject([{ message: expect.stringContaining('AIGER') }]);
});

test.each([
  ['features\n  -> optional\noptional', 'f.txt', 2],
  ['features\nmandatory', 'f.txt', 1],
  ['/*\n(set-logic QF_UF)\n*/ a', 'f.txt', 1],
  ['a; b\n1; 1\n1; 1', 'f.bool', 1],
  ['1\t0\n1\t0', 'f.cnf', 1],
  ['a or b', 'f.opb', 3],
])('%j named %s is read', (text, name, count) => expect(readModels(text, name)).toHaveLength(count));

test('a format that is asked for is not second-guessed', () => {
  expect(readInput(sourceOf('features\n a\n  optional'), { from: 'bool' }).format).toBe('bool');
});
