/** Feature models in a real VS Code, which has no language for them. */
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('bicycle.uvl', readFileSync('examples/bicycle.uvl', 'utf8'));
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const expectShown = (text) => expect.poll(() => workbench.panel.locator('body').innerText()).toMatch(text);

test('a feature model is followed through its unsaved edits, and its core speaks of the tree', async () => {
  const { page } = workbench;
  await workbench.open('bicycle.uvl');
  await page.locator('.editor-actions').getByLabel('Solve formula').click();
  await expectShown(/108 models/);

  await page.locator('.editor-instance .view-lines').getByText('constraints').click();
  await page.locator('.editor-instance .monaco-editor.focused').waitFor();
  await page.keyboard.press('Control+End');
  await page.locator('.statusbar', { hasText: 'Ln 30, Col 1' }).waitFor();
  await page.keyboard.insertText('    Steel & Carbon');
  await expectShown(/Frame needs exactly one of Steel, Aluminium, Carbon/);
});
