import { expect, test } from 'vitest';
import { count, parse, toCnf } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';

const fileWith = (factor) => `p cnf 2 1\nc t pmc\nc p show 1 2 0\n1 2 0\nc MUST MULTIPLY BY ${factor}\n`;

test.each([
  ['2**3', 24n],
  ['8', 24n],
  ['8 0', 24n],
  ['2**0', 3n],
  ['0', 0n],
  ['2**100', 3n << 100n],
])('the factor %s multiplies the count, in a copy too', async (factor, expected) => {
  const problem = parse(fileWith(factor));
  const copy = toCnf(problem).toDimacs();
  expect([await count(problem), await count(parse(copy))]).toEqual([expected, expected]);
  expect(copy).toContain('c t pmc\n');
});

test.each(['0.25', '1/2', '2**99999999999'])('the factor %s is refused, not dropped', (factor) =>
  expect(count(parse(fileWith(factor)))).rejects.toThrow('weights'),
);

test('count says that it multiplied', () => {
  const input = fileWith('2**3');
  expect(satlens(['count'], { input })).toMatchObject({
    stdout: '24\n',
    stderr: expect.stringContaining('multiplied by 8'),
  });
  expect(JSON.parse(satlens(['count', '--format', 'json'], { input }).stdout).multipliedBy).toBe('8');
});
