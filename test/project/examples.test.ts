import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examplesIn } from '../../scripts/examples.js';
import { count, explain, load, prove, solve } from '../../server/src/index.js';
import { satlens } from '../support/cli.js';

const counts = {
  'access-claims.bool': 48n,
  'argument.bool': 1n,
  'fallacy.bool': 2n,
  'access-new.bool': 21n,
  'access-old.bool': 13n,
  'bicycle.uvl': 108n,
  'budget.bool': 98n,
  'cheapest.bool': 9n,
  'knapsack.bool': 105n,
  'rota-wishes.bool': 5568n,
  'colouring.cnf': 2n,
  'ferry.bool': 2n,
  'flags.bool': 38n,
  'map.bool': 6n,
  'queens.bool': 92n,
  'rota.bool': 17n,
  'sudoku.bool': 1n,
  'zebra.bool': 1n,
  'majority.dnf': 4n,
  'multiplexer.bool': 4n,
  'product-rules.bool': 0n,
  'puzzle.bool': 1n,
  'tour.bool': 42n,
  'queens-by-hand.bool': 92n,
  'plan.bool': 1103n,
  'send-more.bool': 1n,
  'magic-square.bool': 8n,
  'round-trip.bool': 24n,
  'short-staffed.bool': 0n,
};

/** Their optimum is checked below. */
const TOO_MANY_TO_COUNT = ['ruler.bool', 'workshop.bool'];

test.each(Object.keys(examplesIn('examples')).filter((path) => !path.includes('/')))(
  '%s has its count, no warning from reading, and is formatted',
  async (name) => {
    const problem = await load(`examples/${name}`);
    expect(problem.diagnostics).toEqual([]);
    if (!TOO_MANY_TO_COUNT.includes(name)) expect(await count(problem)).toBe(counts[name]);
    expect(satlens(['fmt', '--check', `examples/${name}`]).status).toBe(0);
  },
);

test.each(['corridor', 'off-by-one', 'flipped-sign', 'no-at-most-one'])(
  'the encoder writes %s.cnf',
  (name) => {
    const written = execFileSync(process.execPath, ['examples/encoder/corridor.mjs', name], {
      encoding: 'utf8',
    });
    expect(written).toBe(readFileSync(`examples/encoder/${name}.cnf`, 'utf8'));
  },
);

test('the puzzle has its solution, and the rules their conflict', async () => {
  expect((await explain(await load('examples/puzzle.bool'))).forced).toEqual({
    ada: true,
    bo: false,
    cy: false,
  });
  const { core } = await explain(await load('examples/product-rules.bool'));
  expect(core.map(({ text }) => text)).toEqual(['graphics_card -> fan', 'graphics_card', 'not fan']);
});

test('the zebra has its owner, and the ferry needs seven trips', async () => {
  const { model } = await solve(await load('examples/zebra.bool'));
  expect([model['house[zebra]'], model['house[japanese]']]).toEqual([5, 5]);
  expect(await count(await load('examples/ferry.bool', { set: { trips: 6 } }))).toBe(0n);
});

test.each([
  ['argument', [true]],
  ['fallacy', [false]],
  ['access-claims', [true, true, true, true, true, true]],
  ['rota', [true, true]],
])('the claims of %s', async (name, expected) => {
  const { claims } = await prove(await load(`examples/${name}.bool`));
  expect(claims.map(({ holds, vacuous }) => holds && !vacuous)).toEqual(expected);
});

test.each([
  ['knapsack', ['38', '4910']],
  ['cheapest', ['555']],
  ['ruler', ['17']],
  ['round-trip', ['27']],
  ['workshop', ['13']],
  // Monday and Friday each have room for one day off, so the wishes worth 3, 1 and 3 are granted.
  ['rota-wishes', ['7', '0']],
])('the optimum of %s', async (name, objectives) => {
  expect(await solve(await load(`examples/${name}.bool`))).toMatchObject({ objectives, optimal: true });
});

test('the README shows its example as it is', () =>
  expect(readFileSync('README.md', 'utf8')).toContain(readFileSync('examples/budget.bool', 'utf8')));

test('each step of the walkthrough has its page and its example', () => {
  const [{ steps }] = JSON.parse(readFileSync('package.json', 'utf8')).contributes.walkthroughs;
  const paths = steps.flatMap(({ media, description }) => [
    media.markdown,
    `examples/${/%22(.*)%22/.exec(description)[1]}`,
  ]);
  expect(paths.filter((path) => path !== 'examples/Empty' && !existsSync(path))).toEqual([]);
});
