/** The panel's grids, played with the mouse and the keyboard in a real VS Code. */
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

const oneHot = (name) => readFileSync(`test/one-hot/${name}.bool`, 'utf8');
const HOSTILE = '<img src=x onerror=alert(1)>';
let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('queens.bool', readFileSync('examples/queens-by-hand.bool', 'utf8'));
  workbench.write('sudoku.bool', oneHot('sudoku'));
  workbench.write('empty.bool', oneHot('sudoku').replace(/^forall \(r, c, d\).*/ms, ''));
  workbench.write('shapes.bool', `${oneHot('map')}\nvar take[{tent, "${HOSTILE}"}], spare\ntake[tent]\n`);
  workbench.write('huge.bool', 'var x[1..300, 1..300]\nx[1, 1] -> x[2, 2]\n');
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const shown = () => workbench.panel.locator('section:not([hidden])');
const cell = (name) => shown().locator(`.cell[aria-label^="${name}:"]`);
const choice = (name) => shown().locator('.picker').getByRole('button', { name, exact: true });
const showTab = (name) => workbench.panel.getByRole('tab', { name }).click();
const expectShown = (text) => expect.poll(() => workbench.panel.locator('body').innerText()).toContain(text);
const expectCell = (name, text) =>
  expect.poll(() => cell(name).getAttribute('aria-label')).toBe(`${name}: ${text}`);

test('a queen rules out what she attacks, in both tabs', async () => {
  await workbench.solve('queens.bool');
  await cell('queen[1,1]').click();
  await expectCell('queen[8,8]', 'forced false');
  await expect.poll(() => shown().locator('td .filled').count()).toBe(8);
  await showTab('Explore');
  await expectShown('4 models');
  await cell('queen[2,5]').click();
  await expectCell('queen[3,8]', 'forced true');
  await cell('queen[2,5]').click({ modifiers: ['Shift'] });
  await expectCell('queen[2,5]', 'pinned false');
  await expectShown('3 models');
});

test('a wrong digit is struck through, and pinning it tells why', async () => {
  await workbench.solve('sudoku.bool');
  await expectCell('cell[1,1]', 'forced 9');
  await cell('cell[1,1]').click();
  await choice('6, ruled out').click();
  await expectShown('No model has cell[1,1,6] = true');
  await workbench.page.keyboard.press('Delete');
  await expectCell('cell[1,1]', 'forced 9');
});

test('an empty Sudoku is played by keyboard, while its count is still open', async () => {
  await workbench.solve('empty.bool');
  await showTab('Explore');
  await cell('cell[1,1]').focus();
  for (const digit of '1234567')
    for (const key of [digit, 'ArrowRight']) await workbench.page.keyboard.press(key);
  await expectCell('cell[1,8]', 'open, not ruled out: 8, 9');
  await expectShown('Counting the models');
  for (const key of ['Enter', 'ArrowRight', 'Enter'])
    await workbench.page.keyboard.press(key, { delay: 100 });
  await expectCell('cell[1,8]', 'pinned 9');
  await expectCell('cell[1,9]', 'forced 8');
  await cell('cell[1,8]').click();
  await choice('1, ruled out').waitFor();
  expect(await choice('8').count()).toBe(1);
  await cell('cell[5,5]').focus();
  await workbench.page.keyboard.press('1');
  await expectCell('cell[5,5]', 'pinned 1');
  await cell('cell[9,9]').click();
  await choice('3').click({ modifiers: ['Shift'] });
  await cell('cell[9,9]').locator('s', { hasText: '3' }).waitFor();
});

test('lines, sets and other variables are shown, and labels stay text', async () => {
  await workbench.solve('shapes.bool');
  await expectCell('paint[wa]', 'clue red');
  await expectCell('take[tent]', 'clue true');
  await cell('paint[nt]').click();
  await choice('green').click();
  await expectCell('paint[sa]', 'forced blue');
  await expectShown('spare = ');
  await expectShown(HOSTILE);
  expect(await workbench.panel.locator('img').count()).toBe(0);
});

test('a huge family is cut, and can still be pinned', async () => {
  await workbench.solve('huge.bool');
  await expectShown('Only the first 50 of 300 rows and 50 of 300 columns are drawn.');
  await cell('x[1,1]').click();
  await expectCell('x[2,2]', 'forced true');
});
