/** Objectives and WCNF in a real VS Code. */
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { hardMaxCut } from '../support/weights.js';
import { Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  for (const name of ['knapsack.bool', 'rota-wishes.bool'])
    workbench.write(name, readFileSync(`examples/${name}`, 'utf8'));
  workbench.write('cut.bool', hardMaxCut());
  workbench.write('old.wcnf', 'p wcnf 2 3 100\n100 1 2 0\n37 -1 0\n5 -2 0\n');
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const shown = () => workbench.panel.locator('section:not([hidden])');
const expectShown = (text) => expect.poll(() => shown().innerText()).toMatch(text);
const lines = () => workbench.page.locator('.editor-instance .view-lines').first();

test('each objective has its best value after its line', async () => {
  await workbench.open('knapsack.bool');
  await expect.poll(() => lines().innerText()).toMatch(/best:\s38[^]*best:\s4910/);
  await lines().getByText('maximize').hover();
  await workbench.page.locator('.monaco-hover', { hasText: 'Not met' }).waitFor();
});

test('the result is optimal, also under a pin', async () => {
  await workbench.solve('knapsack.bool');
  await expectShown(/Optimal[^]*maximize \(line 13\) = 38/);
  await shown().locator('.cell[aria-label^="take[tent]:"]').click();
  await expectShown('Optimal under 1 pin');
});

test('the Models tab lists the best models, or all', async () => {
  await workbench.solve('rota-wishes.bool');
  await expectShown('Optimal');
  await workbench.panel.getByRole('tab', { name: 'Models' }).click();
  await expectShown(/maximize \(line 20\)[^]*Best model 1/);
  await workbench.screenshot('best-models');
  await shown().getByLabel('Only the best').uncheck();
  await expectShown('Model 1 of 5,568');
  expect(await shown().innerText()).not.toContain('maximize');
});

test('a hard search shows its progress, and Cancel keeps its model', async () => {
  await workbench.solve('cut.bool');
  const banner = shown().locator('.banner', { hasText: 'the best is at most' });
  const first = await banner.innerText();
  await expect.poll(() => banner.innerText()).not.toBe(first);
  await workbench.screenshot('progress');
  await workbench.panel.getByRole('button', { name: 'Cancel' }).click();
  await expectShown(/Best so far[^]*the best is at most[^]*It was cancelled[^]*The best model so far/);
  await workbench.panel.getByRole('tab', { name: 'Models' }).click();
  await expectShown('This is the best model so far');
});

test('another solver can ignore the objectives', async () => {
  await workbench.open('knapsack.bool');
  await workbench.command('satlens: Solve formula with…');
  await workbench.pick('dpll');
  await workbench.panel.getByRole('button', { name: 'Ignore the objectives' }).click();
  await expectShown('The objectives were ignored');
});

test('WCNF has its cost in the lens, and a hover on a weight', async () => {
  await workbench.open('old.wcnf');
  await workbench.lens('optimal cost 5');
  await lines().getByText('37').hover();
  await workbench.page.locator('.monaco-hover', { hasText: 'soft, with the weight 37' }).waitFor();
});
