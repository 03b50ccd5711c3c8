import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quoted } from '../../server/src/formula/spelling.js';
import { equivalent, parse, toCnf } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';
import { property } from '../support/property.js';

const scraps = [
  ...'123 "\\$=-é\t\u200b\u2028\x1a',
  'implies 2',
  'clauses',
  'air con',
  ' is ',
  'x',
  'ind',
  '0',
];
const anyName = fc
  .array(fc.constantFrom(...scraps), { minLength: 1, maxLength: 4 })
  .map((all) => all.join(''));

property(
  'every name survives the trip through DIMACS',
  [fc.uniqueArray(anyName, { minLength: 1, maxLength: 4 }), fc.constantFrom('classic', 'compact')],
  (names, encoding) => {
    const cnf = toCnf(parse(names.map(quoted).join(' xor '), { from: 'bool' }), { encoding });
    const { variables } = parse(cnf.toDimacs());
    for (const [number, name] of cnf.names)
      if (names.includes(name)) expect(variables[number - 1]).toBe(name);
    expect(new Set(variables).size).toBe(variables.length);
  },
  2000,
);

test('a quoted name is never a number, and a bare number is', async () => {
  const source = parse('"2" -> cheap');
  const input = toCnf(source, { encoding: 'compact' }).toDimacs();
  expect(await equivalent(source, parse(input))).toMatchObject({ equivalent: true });
  expect(satlens(['count', '--assume', '"2"'], { input }).stdout).toBe('1\n');
  expect(satlens(['count', '--assume', '2'], { input }).stdout).toBe('2\n');
  expect(satlens(['count', '--assume', '"1"'], { input }).stderr).toContain("no variable named '1'");
});

test('varname comments name variables in text, and leave the keys alone', () => {
  const input = 'c varname 1 rain\nc varname 2 wet\np cnf 2 1\n-1 2 0\n';
  const shown = (...args) => satlens(args, { input }).stdout;
  expect(shown('solve', '--assume', 'rain', '--format', 'text')).toBe(
    'satisfiable\nrain = true\nwet  = true\n',
  );
  expect(shown('solve', '--assume', '1', '--format', 'csv')).toBe('1,2\n1,1\n');
  expect(shown('cnf', '--format', 'text')).toBe('(!rain or wet)\n');
  expect(shown('cnf')).toBe(input);
  expect(parse(input).variables).toEqual(['1', '2']);
});
