/** An export is what is on screen. */
import { expect, test } from 'vitest';
import { groupedRows } from '../../client/panel/views/quotes.js';
import { startPanel } from '../support/panel.js';

const CHAIN = 1200;
const chain = Array.from({ length: CHAIN - 1 }, (_, i) => `-${i + 1} ${i + 2} 0\n`).join('');

test('a model of any size is there whole, and is the one that is saved', async () => {
  const { panel, solve, answer, saved, copied } = await startPanel();
  await solve(`p cnf ${CHAIN} ${CHAIN - 1}\n${chain}`, {}, 'chain.cnf');
  panel.setPins([
    ['700', true],
    ['699', false],
  ]);
  const { model } = await answer('solution');
  expect(model).toBe('0'.repeat(699) + '1'.repeat(501));
  const literals = (await saved({ kind: 'model', format: 'competition' })).match(/-?[1-9]\d*/g);
  expect(literals.map((literal) => Number(literal > 0)).join('')).toBe(model);
  expect((await copied({ kind: 'model', format: 'csv' })).split('\n')[1].replaceAll(',', '')).toBe(model);
  expect(JSON.parse(await copied({ kind: 'model', format: 'json' })).assumptions).toEqual({
    699: false,
    700: true,
  });
});

test('so is a core, in the report too', async () => {
  const { solve, answer, saved, copied } = await startPanel();
  await solve(`p cnf ${CHAIN} ${CHAIN + 1}\n1 0\n${chain}-${CHAIN} 0\n`, {}, 'chain.cnf');
  expect((await answer('clash')).core.quotes).toHaveLength(CHAIN + 1);
  expect(JSON.parse(await copied({ kind: 'core', format: 'json' })).core).toHaveLength(CHAIN + 1);
  expect((await copied({ kind: 'core', format: 'csv' })).trimEnd().split('\n')).toHaveLength(CHAIN + 2);
  expect(await saved({ kind: 'report' })).toMatch(
    /^Verdict: +unsatisfiable\nCore:\n[^]*^ +1202:1 +-1200 0$/m,
  );
});

test('a core is grouped by line', async () => {
  const { solve, answer } = await startPanel();
  await solve('var x[1..4]\nx[1]\nforall i in 1..3: x[i] -> x[i + 1]\nnot x[4]');
  const { quotes } = (await answer('clash')).core;
  const sizes = (unfolded) =>
    groupedRows(quotes, (line) => unfolded.includes(line)).map(({ size = 1 }) => size);
  expect([sizes([]), sizes(['line 3'])]).toEqual([
    [1, 3, 1],
    [1, 3, 1, 1, 1, 1],
  ]);
});

test('the chosen row, and a counterexample with its own names, are saved as they are', async () => {
  const { panel, solve, answer, copied } = await startPanel();
  await solve('a xor b\nprove a or other');
  await answer('claim');
  expect(await copied({ kind: 'example', format: 'csv' })).toBe('a,b,other\n0,1,0\n');
  panel.look({ tab: 'models', chosen: 1 });
  const { rows } = await answer('rows');
  expect(await copied({ kind: 'row', format: 'csv' })).toBe(`a,b\n${[...rows[1]].join()}\n`);
});

test('the pairwise test cases are those under the pins, of the variables that are shown', async () => {
  const { panel, solve, saved, user } = await startPanel();
  await solve('var a, b, c, hidden\nshow a, b, c\na -> b or c');
  panel.setPins([['a', true]]);
  const [heading, ...rows] = (await saved({ kind: 'pairwise' })).trimEnd().split('\n');
  expect([heading, rows.sort()]).toEqual(['a,b,c', ['1,0,1', '1,1,0', '1,1,1']]);
  expect(user.savedAs).toBe('out-pairwise-pinned.csv');
  expect(panel.state.notice.text).toBe(
    'Saved out-pairwise-pinned.csv: 3 rows cover all 7 possible pairs; projected on 3 variables, under 1 pin.',
  );
});

test('too many pairs are refused, with advice for the editor', async () => {
  const { panel, solve } = await startPanel();
  await solve('var x[1..8000]');
  await panel.transfers.copy({ kind: 'pairwise' });
  expect(panel.state.notice.text).toMatch(/127,984,000 combinations.* Choose fewer variables, with 'show'/);
});

test('the JSON of the models says that there were pins, and so does the name of the file', async () => {
  const { panel, solve, saved, user } = await startPanel();
  await solve('a or b or c');
  panel.setPins([
    ['a', false],
    ['b', true],
  ]);
  const { assumptions, models } = JSON.parse(await saved({ kind: 'models', format: 'json' }));
  expect([assumptions, models.length, user.savedAs]).toEqual([{ a: false, b: true }, 2, 'out-pinned.json']);
  expect(panel.state.notice.text).toBe('Saved out-pinned.json: 2 models, under 2 pins.');
});

test('an export right after an edit waits for the new answer', async () => {
  const { solve, until, copied, user } = await startPanel();
  (await solve('a and b')).change('a and not c');
  await until(({ lag }) => lag);
  expect([await copied({ kind: 'model', format: 'csv' }), user.questions]).toEqual(['a,c\n1,0\n', []]);
});

test('an answer that is out of date is exported only if the user says so', async () => {
  const { solve, after, copied, user } = await startPanel();
  const document = await solve('a and b');
  await after(() => document.change('a and'));
  expect([await copied({ kind: 'model', format: 'csv' }), user.questions]).toEqual([
    '',
    [expect.stringContaining('old text')],
  ]);
  user.consents = true;
  expect(await copied({ kind: 'model', format: 'csv' })).toBe('a,b\n1,1\n');
});

test('the question before a huge export says that the list is cut', async () => {
  const { panel, solve, user } = await startPanel();
  await solve(Array.from({ length: 40 }, (_, i) => `option_${i}`).join(' or '));
  await panel.transfers.save({ kind: 'models', format: 'json' });
  expect([user.questions, panel.state.notice]).toEqual([
    [expect.stringMatching(/121,952 models.* There are more, so the list is cut there\.$/)],
    undefined,
  ]);
});

test('pins are saved and loaded, in one step to undo', async () => {
  const { panel, solve, saved } = await startPanel();
  await solve('a or "air con"');
  const pins = [
    ['air con', true],
    ['a', false],
  ];
  panel.setPins(pins);
  expect(await saved({ kind: 'pins' })).toMatch(/\n"air con"\nnot a\n$/);
  panel.setPins([]);
  await panel.transfers.loadPins();
  expect([panel.state.pins, panel.state.past.length]).toEqual([pins, 3]);
});
