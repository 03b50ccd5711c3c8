import { expect, test } from 'vitest';
import { count, parse, solve } from '../../server/src/index.js';
import { generatedText } from '../../server/src/output/problems/generated.js';
import { joinChunks } from '../../server/src/text/byte-writer.js';

const generate = (recipe) => joinChunks(generatedText(recipe));

test.each([
  [1, 1n],
  [3, 0n],
  [6, 4n],
  [8, 92n],
])('%i queens have the known number of placements', async (size, known) => {
  expect(await count(parse(generate({ family: 'queens', size })))).toBe(known);
});

test('pigeons do not fit, and planted problems always do', async () => {
  expect((await solve(parse(generate({ family: 'pigeonhole', size: 4 })))).status).toBe('unsat');
  const dense = { variables: 20, clauses: 400, format: '3sat' };
  expect((await solve(parse(generate({ ...dense, family: 'planted' })))).status).toBe('sat');
  expect((await solve(parse(generate({ ...dense, family: 'random' })))).status).toBe('unsat');
});

test('the seed decides', () => {
  const [first, again, other] = [7, 7, 8].map((seed) =>
    generate({ family: 'random', variables: 5, clauses: 9, width: 4, seed }),
  );
  expect(first).toMatch(/^p cnf 5 9\n((-?[1-5] ){4}0\n){9}$/);
  expect([again === first, other === first]).toEqual([true, false]);
});

test.each([
  [{ family: 'random', variables: 2 }, 'at least 3 variables'],
  [{ family: 'queens', format: '3sat' }, 'three literals'],
  [{ family: 'queens', size: 9999 }, 'too large'],
])('%j is refused', (recipe, cause) => expect(() => generate(recipe)).toThrow(cause));
