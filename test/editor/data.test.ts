/** A rota from a spreadsheet, in a real VS Code. */
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  cpSync('examples/cafe', workbench.folder, { recursive: true });
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const expectShown = (text) => expect.poll(() => workbench.tabText()).toMatch(text);

test('a rota is solved from its files, and saved as a sheet', async () => {
  await workbench.solve('rota.bool');
  await expectShown(/Optimal[^]*Amara Obi[^]*wages = [^]*Not met/);
  await workbench.panel.getByRole('button', { name: 'Copy the grid shift' }).click();
  await workbench.panel.getByText('Copied.').waitFor();
  await workbench.choose('Save', 'Sheet, with the grids');
  await workbench.saveAsSuggested();
  const path = join(workbench.folder, 'rota-sheet.csv');
  await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8')).toMatch(/^\ufeffshift,mon,tue/);
});

test('the rota follows an edit to its data that is not saved', async () => {
  const { page } = workbench;
  await workbench.command('View: Focus First Editor Group');
  await page.locator('.explorer-folders-view').getByText('away.csv', { exact: true }).dblclick();
  await page.locator('.tab.active', { hasText: 'away.csv' }).waitFor();
  await page.locator('.editor-instance .monaco-editor.focused').waitFor();
  await page.keyboard.press('Control+End');
  await page.locator('.statusbar', { hasText: 'Ln 7, Col 1' }).waitFor();
  await page.keyboard.insertText('Amara Obi,fri\nYuki,fri\n');
  await expectShown(/Unsatisfiable[^]*house-rules.bool:\d+/);
});
