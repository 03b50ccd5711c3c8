/** The results panel, driven with the mouse and the keyboard in a real VS Code. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { pigeonhole } from '../support/engine.js';
import { Workbench } from './workbench.js';

const HOSTILE = ['<img src=x onerror=alert(1)>', '[a](command:x)'];
let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('car.bool', readFileSync('examples/tour.bool', 'utf8'));
  workbench.write('clash.bool', readFileSync('examples/product-rules.bool', 'utf8'));
  workbench.write('names.bool', HOSTILE.map((name) => `"${name}"`).join(' and '));
  workbench.write('many.cnf', 'p cnf 17 1\n1 2 3 0\n');
  workbench.write('hard.bool', pigeonhole(12));
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const button = (name) => workbench.panel.getByRole('button', { name, exact: true });
const showTab = (name) => workbench.panel.getByRole('tab', { name }).click();
const expectShown = (text) => expect.poll(() => workbench.panel.locator('body').innerText()).toContain(text);
const expectStatus = (text) =>
  expect.poll(() => workbench.page.locator('.statusbar').innerText()).toContain(text);

test('Result has the verdict and the count, as the status bar does', async () => {
  await workbench.solve('car.bool');
  await expectShown('Satisfiable');
  await expectShown('42 models');
  await expectStatus('satisfiable · 42 models');
});

test('a pin changes the count, and a clash is explained', async () => {
  await workbench.solve('car.bool');
  await showTab('Models');
  await button('Pin towbar true').click();
  await expectShown('12 models');
  await expectShown('forced false');
  await button('Pin sport true').click();
  await expectShown('towbar -> petrol && !sport');
});

test('an export holds the models under the pins', async () => {
  await workbench.solve('car.bool');
  await showTab('Models');
  await button('Pin towbar true').click();
  await expectShown('12 models');
  await button('CSV').click();
  await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  const path = join(workbench.folder, 'car-pinned.csv');
  await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8').trim().split('\n').length).toBe(13);
});

test('scrolling loads over 100,000 models, and only those in view are drawn', async () => {
  await workbench.solve('many.cnf');
  await showTab('Models');
  const grid = workbench.panel.getByRole('grid');
  const scrollToEnd = async () => {
    await grid.evaluate((element) => element.scrollTo({ top: element.scrollHeight }));
    return grid.getByRole('rowheader').last().innerText();
  };
  await expect.poll(scrollToEnd, { timeout: 120_000 }).toBe('114,688');
  expect(await grid.getByRole('row').count()).toBeLessThan(100);
});

test('a gate selects its source', async () => {
  await workbench.solve('car.bool');
  await showTab('Circuit');
  await workbench.panel.locator('.box', { hasText: 'phi0' }).click();
  await workbench.command('View: Focus First Editor Group');
  await expectStatus(`(${'electric xor petrol'.length} selected)`);
});

test('steps go forward, back and on by themselves, by keyboard', async () => {
  await workbench.solve('car.bool');
  await workbench.panel.getByRole('tab', { name: 'Result' }).press('ArrowLeft');
  await expectShown('Step 1.');
  await button('Next').press('Enter');
  await expectShown('Step 2. Unit clause');
  await button('Back').press('Enter');
  await expectShown('Step 1.');
  await button('Play').press('Enter');
  await expect.poll(() => workbench.panel.locator('.sentence').innerText()).toMatch(/^Step [3-9]/);
  await button('Last').press('Enter');
  await expectShown('Satisfiable: the assignment');
});

test('a core links to its lines, and an edit makes the result out of date', async () => {
  await workbench.solve('clash.bool');
  await button('line 23').click();
  await expectStatus('Ln 23');
  await workbench.command('View: Focus First Editor Group');
  await workbench.page.keyboard.press('Delete');
  await expectShown('Out of date');
  await button('Solve again').click();
  await expectShown('✓ Satisfiable');
  await workbench.command('File: Save All');
});

test('names stay text', async () => {
  await workbench.solve('names.bool');
  for (const tab of ['Result', 'Models', 'Circuit']) {
    await showTab(tab);
    for (const name of HOSTILE) await expectShown(name);
    expect(await workbench.panel.locator('img, a').count()).toBe(0);
  }
});

test('Compare with… offers the files beside this one', async () => {
  await workbench.open('car.bool');
  await workbench.lens('Solve');
  await workbench.command('satlens: Compare with');
  await workbench.page.locator('.quick-input-title', { hasText: 'Compare car.bool' }).waitFor();
  await workbench.pick('names.bool');
  const dialog = workbench.page.locator('.monaco-dialog-box');
  await expect.poll(() => dialog.innerText()).toContain('are not equivalent');
  await dialog.getByRole('button', { name: 'OK' }).click();
});

test('Cancel stops a hard problem', async () => {
  await workbench.solve('hard.bool');
  await button('Cancel').click();
  await expectShown('It was cancelled.');
});
