import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typedPin } from '../../client/panel/domains.js';
import { startPanel } from '../support/panel.js';

const example = (name) => readFileSync(`examples/${name}.bool`, 'utf8');

test.each([
  ['plan', '1,103 models'],
  ['send-more', '1 model'],
  ['queens', '92 models'],
  ['magic-square', '8 models'],
])('%s has %s', async (name, models) => {
  const { solve, answer } = await startPanel();
  await solve(example(name));
  expect((await answer('count')).text).toBe(models);
});

test('every tab answers under pins on values', async () => {
  const { panel, solve, answer } = await startPanel();
  await solve('var plan in {free, pro}, seats in 1..4\nplan = free -> seats <= 2');
  panel.setPins([typedPin(panel.state.run, 1, '>= 3')]);
  const inTab = async (tab, name) => (panel.look({ tab }), JSON.stringify(await answer(name)));
  expect((await answer('count')).text).toBe('2 models');
  expect(await inTab('explore', 'states')).toContain('{3, 4}');
  expect(await inTab('models', 'rows')).toMatch(/pro.*pro/);
  expect(await inTab('table', 'table')).toContain('"rowCount":4');
  expect(await inTab('circuit', 'circuit')).toContain('seats');
  expect(await inTab('steps', 'step')).toContain('seats >= 3');
});

test('pins on values are saved, and come back', async () => {
  const { panel, solve, answer, saved } = await startPanel();
  await solve(example('plan'));
  const pins = [
    ['plan = team', false],
    ['seats >= 10', true],
    ['sso', true],
  ];
  panel.setPins(pins);
  expect((await answer('count')).text).toBe('41 models');
  expect(await saved({ kind: 'pins' })).toContain('seats >= 10');
  panel.setPins([]);
  await panel.transfers.loadPins();
  expect(panel.state.pins).toHaveLength(3);
  expect((await answer('count')).text).toBe('41 models');
});

test.each([
  ['12', ['seats = 12', true]],
  ['!= 12', ['seats = 12', false]],
  ['10 .. 20', ['seats in 10..20', true]],
  ['501', undefined],
  ['many', undefined],
])('%j in a field', async (typed, pin) => {
  const { panel, solve } = await startPanel();
  await solve(example('plan'));
  expect(typedPin(panel.state.run, 1, typed)).toEqual(pin);
});

test('the Result tab has every definition that is shown', async () => {
  const { solve, answer } = await startPanel();
  await solve('var x in 1..1\nplus(i) := x + i\nshow x, plus(i) for i in 1..1001');
  expect((await answer('solution')).shown.at(-1)).toEqual(['plus(1001)', '1002']);
});
