/** Numbers and choices in a real VS Code. */
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

const example = (name) => readFileSync(`examples/${name}.bool`, 'utf8');
let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  for (const name of ['plan', 'round-trip', 'queens']) workbench.write(`${name}.bool`, example(name));
  workbench.write('large.bool', `${example('plan')}seats >= 10\n`);
  workbench.write('digits.bool', example('sudoku').replace(/^ *\([69],.*$/gm, ''));
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(`numbers-${task.name.replace(/\W+/g, '-')}`));
afterAll(() => workbench[Symbol.asyncDispose]());

const shown = () => workbench.panel.locator('section:not([hidden])');
const expectShown = (text) => expect.poll(() => workbench.panel.locator('body').innerText()).toContain(text);
const cell = (name) => shown().locator(`.cell[aria-label^="${name}:"]`);

async function hoverAt(line, column, text) {
  await workbench.page.keyboard.press('Control+g');
  await workbench.pick(`:${line}:${column}`, `${line}`);
  await workbench.command('Show or Focus Hover');
  await workbench.page.locator('.monaco-hover:not(.hidden)', { hasText: text }).waitFor();
}

test('a hover tells what is left of a domain, and why', async () => {
  await workbench.open('large.bool');
  await workbench.lens('1,064 models');
  await hoverAt(6, 2, 'plan in {pro, team}');
});

test('a hover shows the clauses of a comparison', async () => {
  await workbench.page.keyboard.press('Escape');
  await hoverAt(7, 7, 'seats >= 51');
});

test('a choice has a menu, and a number a field', async () => {
  await workbench.page.keyboard.press('Escape');
  await workbench.solve('plan.bool');
  await workbench.showTab('Explore');
  const [plan, seats] = ['plan', 'seats'].map((name) => shown().getByLabel(`Pin ${name}`, { exact: true }));
  await plan.selectOption('pro');
  await expectShown('100 models');
  await expect.poll(() => seats.getAttribute('placeholder')).toBe('1..50');
  await seats.fill('>= 41');
  await seats.press('Enter');
  await expectShown('20 models');
});

test('a Sudoku of digits is played', async () => {
  await workbench.solve('digits.bool');
  await workbench.showTab('Explore');
  await cell('cell[1,1]').press('5');
  await expectShown('No model has');
  await workbench.screenshot('numbers-a-wrong-digit');
  await cell('cell[1,1]').press('9');
  await expect.poll(() => cell('cell[1,1]').getAttribute('aria-label')).toBe('cell[1,1]: pinned 9');
  await cell('cell[6,1]').click();
  await shown().locator('.picker').getByRole('button', { name: '5, ruled out' }).waitFor();
});

test('the best round trip is shown by its places', async () => {
  await workbench.solve('round-trip.bool');
  await expectShown('27');
  await expectShown('harbour');
});

test('a queen is pinned to a column', async () => {
  await workbench.solve('queens.bool');
  await workbench.showTab('Explore');
  await cell('queen[1]').click();
  await shown().locator('.picker').getByRole('button', { name: '1', exact: true }).click();
  await expectShown('4 models');
});
