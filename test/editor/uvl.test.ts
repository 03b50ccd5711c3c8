/** A product line in three files, in a real VS Code. */
import { cpSync, readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { commitFiles } from '../support/git.js';
import { isWeb, Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  cpSync('examples/phone', workbench.folder, { recursive: true });
  commitFiles(workbench.folder, '.');
  const stricter = (name, from, to) =>
    workbench.write(name, readFileSync(`examples/phone/${name}`, 'utf8').replace(from, to));
  stricter('phone.uvl', '<= 260', '<= 200');
  stricter('camera.uvl', 'Zoom | Flash', 'Zoom | Flash\n    Camera => Flash');
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const expectShown = (text) => expect.poll(() => workbench.tabText()).toMatch(text);

test('a false-optional feature is marked, and its hover has the argument', async () => {
  const { page } = workbench;
  await workbench.open('camera.uvl');
  await workbench.lens('4 models');
  await page.locator('.squiggly-info').waitFor();
  await page.locator('.view-line').getByText('Flash', { exact: true }).first().click();
  await workbench.command('Show or Focus Hover');
  await page
    .locator('.monaco-hover', { hasText: /False-optional[^]*so Flash is true, by line 10/ })
    .waitFor();
});

test('the Result tab has the anomalies of all three files', async () => {
  await workbench.solve('phone.uvl');
  await expectShown(/Dead features \(1\)[^]*camera.Zoom[^]*False-optional features \(1\)[^]*Atomic sets/);
  await workbench.panel.getByRole('button', { name: 'Why camera.Flash?' }).click();
  await expectShown(/so camera.Flash is true, by line 10 of camera.uvl/);
});

test('the configurator adds up the price, and completes to the cheapest product', async () => {
  await workbench.showTab('Explore');
  await expectShown(/price\s+90.0/);
  await workbench.choose('Cheapest', 'Complete with the least price');
  await expectShown(/price\s+137.0/);
});

test('the panel follows an edit that is not saved, and its core speaks of the tree', async () => {
  const { page } = workbench;
  await workbench.solve('phone.uvl');
  await page.locator('.editor-instance .view-lines').getByText('constraints').click();
  await page.locator('.editor-instance .monaco-editor.focused').waitFor();
  await page.keyboard.press('Control+End');
  await page.locator('.statusbar', { hasText: 'Ln 22, Col 1' }).waitFor();
  await page.keyboard.insertText('    !LCD & !OLED');
  await expect
    .poll(() => workbench.panel.locator('body').innerText())
    .toMatch(/Screen needs exactly one of LCD, OLED/);
  await workbench.command('File: Revert File');
});

// A browser has no git to ask.
if (!isWeb)
  test('all three files are compared with the last commit', async () => {
    await workbench.open('phone.uvl');
    await workbench.lens('Solve');
    await workbench.command('satlens: Compare with the last commit');
    await workbench.page.locator('.view-line', { hasText: /57.models.lost/ }).waitFor();
  });
