/** The best model is never lost. */
import { expect, test } from 'vitest';
import { rowsOf } from '../../client/panel/derived.js';
import { startPanel } from '../support/panel.js';
import { hardMaxCut } from '../support/weights.js';

const valueOf = ({ score }) => parseInt(score.objectives[0].value);

/** A search that has been cancelled once it has shown a value. */
async function cancelledSearch(settings = {}) {
  const started = await startPanel({ analysis: { best: false, ...settings } });
  const { editor, panel, until, answer } = started;
  const document = editor.open(hardMaxCut());
  void panel.solve({ uri: document.uri, options: {} });
  const progress = await until(({ answers }) => answers.solution.progress);
  panel.cancel('solution');
  const best = await answer('solution');
  expect(best).toMatchObject({ score: { isOptimal: false }, reason: 'It was cancelled.' });
  expect(valueOf(best)).toBeGreaterThanOrEqual(Number(/= (\d+)/.exec(progress)[1]));
  return { ...started, document, best };
}

test('it stays through a pin that it has, Complete, the rows and an export', async () => {
  const { panel, best, answer, until, copied, trueIn } = await cancelledSearch();
  panel.pin(trueIn(best.model)[0], true);
  expect((await answer('solution')).model).toBe(best.model);
  panel.look({ tab: 'models' });
  expect(rowsOf(panel.state).result.rows).toEqual([best.model]);
  const json = JSON.parse(await copied({ kind: 'models', format: 'json' }));
  expect([
    json.optimal,
    json.objectives,
    json.models.map((model) => Object.values(model).map(Number).join('')),
  ]).toEqual([false, [String(valueOf(best))], [best.model]]);
  await answer('states');
  panel.complete('complete');
  await until(({ pins }) => pins.length === best.model.length);
  expect(
    panel.state.pins
      .filter(([, value]) => value)
      .map(([name]) => name)
      .toSorted(),
  ).toEqual(trueIn(best.model).toSorted());
  expect((await answer('solution')).model).toBe(best.model);
});

test('it comes back when a pin against it is undone, unless a better one was found meanwhile', async () => {
  const { panel, best, answer, until, trueIn } = await cancelledSearch();
  panel.pin(trueIn(best.model)[0], false);
  await until(({ answers }) => answers.solution.progress);
  panel.undo();
  expect(valueOf(await answer('solution'))).toBeGreaterThanOrEqual(valueOf(best));
});

test('the next search starts from it, however soon that ends', async () => {
  const { editor, panel, best, answer } = await cancelledSearch();
  await editor.configure({ ...editor.settings, timeLimit: 1e-9 });
  panel.solveAgain();
  expect((await answer('solution')).model).toBe(best.model);
});

test('the search after an edit starts from it', async () => {
  const { panel, document, best, after, until } = await cancelledSearch({ timeLimit: 60 });
  const { run } = panel.state;
  void after(() => document.change(`spare or not spare\n${document.text}`));
  await until(({ lag }) => lag);
  panel.solveAgain();
  const first = await until((state) => state.run !== run && state.answers.solution.progress);
  expect(Number(/= (\d+)/.exec(first)[1])).toBeGreaterThanOrEqual(valueOf(best));
});

test('of equally good models, the one on screen stays, and leads the rows', async () => {
  const { panel, solve, answer, trueIn } = await startPanel();
  await solve('exactly(2, a, b, c, d)\nmaximize(a, b, c, d)', { tab: 'models' });
  panel.pin(trueIn((await answer('solution')).model)[0], false);
  const { model } = await answer('solution');
  panel.undo();
  const { rows, end } = await answer('rows');
  expect([(await answer('solution')).model, rows[0], new Set(rows).size, end]).toEqual([
    model,
    model,
    6,
    'all',
  ]);
});

test('paging through best models asks for no further search', async () => {
  const { panel, solve, answer, asked } = await startPanel();
  await solve('var x[1..9]\na or b\nminimize(a, 2 * b)', { tab: 'models' });
  while ((await answer('rows')).end === 'more') await panel.loadRows();
  const { rows } = await answer('rows');
  expect([new Set(rows).size, rows.every((row) => row.endsWith('10'))]).toEqual([512, true]);
  expect(asked.filter(({ method }) => method === 'satlens/solve')).toHaveLength(1);
  panel.ignoreObjectives(true);
  expect((await answer('solution')).score).toBeUndefined();
});

test('Complete after Random goes back to the best model of the pins before', async () => {
  const { panel, solve, answer, until } = await startPanel();
  await solve('a -> not b\nb -> c\nmaximize(a, b, c)', { tab: 'explore' });
  panel.pin('a', false);
  await answer('states');
  panel.complete('random', 1);
  await until(({ notice }) => notice?.text.startsWith('Drawn'));
  panel.complete('complete');
  await until(({ notice }) => notice?.text.startsWith('Completed with a best model'));
  expect(Object.fromEntries(panel.state.pins)).toEqual({ a: false, b: true, c: true });
});
