/** What helps a newcomer to read the editor, as it appears in a real VS Code. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { pigeonhole } from '../support/engine.js';
import { Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('weather.bool', 'rain -> wet\nrain and (wind or snow)\nwet and wind or snow and cold\n');
  workbench.write('plain.cnf', 'p cnf 3 2\n1 -2 0\n2 3 0\n');
  workbench.write('free.cnf', 'p cnf 71 1\n1 0\n');
  workbench.write('hard.bool', pigeonhole(12));
  workbench.write('wide.bool', Array.from({ length: 16 }, (_, i) => `${'long_'.repeat(9)}${i}`).join(' or '));
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const button = (name) => workbench.panel.getByRole('button', { name, exact: true });
const showTab = (name) => workbench.panel.getByRole('tab', { name }).click();
const textOf = (selector) =>
  expect.poll(async () =>
    (await workbench.page.locator(selector).allInnerTexts()).join('\n').replace(/\s+/g, ' '),
  );
const panelText = () => expect.poll(() => workbench.panel.locator('body').innerText());

test('formulas and clauses have icons of their own', async () => {
  const iconOf = (name) =>
    workbench.page
      .locator('.explorer-folders-view .monaco-icon-label', { hasText: name })
      .evaluate((label) => getComputedStyle(label, '::before').backgroundImage);
  await expect.poll(() => iconOf('weather.bool')).toMatch(/bool-(light|dark)\.svg/);
  await expect.poll(() => iconOf('plain.cnf')).toMatch(/dimacs-(light|dark)\.svg/);
});

test('an inlay hint does not pass for source text', async () => {
  await workbench.open('weather.bool');
  const hint = workbench.page.locator('.view-line span span', { hasText: /‹always\strue›/ }).first();
  await expect.poll(() => hint.evaluate((each) => getComputedStyle(each).fontFamily)).toMatch(/^system-ui/);
});

test('a hover has its clauses, and then its truth table', async () => {
  await workbench.open('weather.bool');
  await workbench.lens('satisfiable');
  await workbench.page.locator('.view-line span span', { hasText: /^or$/ }).last().click();
  await workbench.command('Show or Focus Hover');
  await textOf('.monaco-hover').toMatch(/Tseitin clauses.*True in 7 of 16 cases/);
});

test('the CNF view says what each helper stands for', async () => {
  await workbench.open('weather.bool');
  await workbench.lens('Show CNF');
  await workbench.command('satlens: Show CNF');
  await textOf('.view-lines').toContain('phi1 = wind or snow (line 2)');
});

test('Steps has its total, and names', async () => {
  await workbench.solve('weather.bool');
  await showTab('Steps');
  await button('Next').click();
  await panelText().toMatch(/Step 2 of \d+\. .*\b(rain|wet|wind|snow)\b/);
  await workbench.screenshot('steps-dpll');
  await workbench.panel.getByLabel('Algorithm').selectOption('linear');
  await panelText().toContain('Step 1 of');
  await button('Next').click();
  await panelText().toMatch(/Step 2 of \d+\. Mark ‹/);
});

test('a lens writes name comments to fill in', async () => {
  const { keyboard } = workbench.page;
  await workbench.open('plain.cnf');
  await workbench.lens('satisfiable');
  await workbench.page.locator('.codelens-decoration').getByText('Name the variables').click();
  await textOf('.view-lines').toContain('c 3 x3');
  await keyboard.type('rain');
  await keyboard.press('Tab');
  await keyboard.type('wet');
  await textOf('.view-lines').toMatch(/1 ?‹rain› ?-2 ?‹wet›/);
  await workbench.command('File: Save All');
  await workbench.page.locator('.tab.dirty').waitFor({ state: 'detached' });
});

test('a large count is rounded, and its digits are a click away', async () => {
  const digits = (2n ** 70n).toLocaleString('en');
  await workbench.solve('free.cnf');
  await workbench.lens('1.2 × 10²¹ models');
  await workbench.page.locator(`.statusbar-item[aria-label*="${digits}"]`).waitFor();
  await button('Sizes and times').click();
  await panelText().toContain(digits);
});

test('a long run shows its time so far', async () => {
  await workbench.solve('hard.bool');
  await panelText().toMatch(/Solving hard\.bool… \d+ s/);
  await workbench.screenshot('elapsed');
  await button('Cancel').click();
  await panelText().toContain('It was cancelled.');
});

test('a huge export tells its size, and waits for a yes', async () => {
  const path = join(workbench.folder, 'wide.json');
  const dialog = workbench.page.locator('.monaco-dialog-box');
  await workbench.solve('wide.bool');
  await showTab('Models');
  await workbench.choose('Save', 'All as JSON');
  await workbench.saveAsSuggested();
  await textOf('.monaco-dialog-box').toMatch(/65,535 models, which take about \d+ MB/);
  await workbench.screenshot('huge-export');
  expect(existsSync(path)).toBe(false);
  await dialog.getByRole('button', { name: 'Export anyway' }).click();
  await expect.poll(() => existsSync(path)).toBe(true);
});
