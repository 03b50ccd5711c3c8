/** The Table tab and the rewritings, in a real VS Code. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

const HOSTILE = '<img src=x onerror=alert(1)>';
let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('corners.bool', 'var a, b, c, d\nnot b and not d or a and b and d or not a and c\n');
  workbench.write('claims.bool', `rain -> "${HOSTILE}"\nprove "${HOSTILE}" -> rain\npossible rain\n`);
  workbench.write('long.bool', Array.from({ length: 20 }, (_, i) => `x${i}`).join(' or '));
  workbench.write('wordy.bool', 'a and b or /* either way */ a and not b\n');
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const shown = () => workbench.panel.locator('section:not([hidden])');
const expectShown = (text) => expect.poll(() => shown().innerText()).toContain(text);
const expectCount = (selector, count) => expect.poll(() => shown().locator(selector).count()).toBe(count);

async function showTable(name) {
  await workbench.solve(name);
  await workbench.panel.getByRole('tab', { name: 'Table' }).click();
}

test('a term that has the focus lights its loops, and the map follows the text', async () => {
  await showTable('corners.bool');
  await shown().locator('.terms li', { hasText: 'not b and not d' }).focus();
  await expectCount('.loop.lit', 4);
  await shown().getByLabel('Minimal CNF').check();
  await expectShown('All of these clauses');
  await workbench.page.locator('.view-lines').first().click();
  await workbench.page.keyboard.press('Control+End');
  await workbench.page.keyboard.insertText('e or f\n');
  await expectCount('figure', 4);
  await expectCount('tbody tr', 64);
  await workbench.command('File: Revert File');
  await expectCount('figure', 1);
});

test('counterexamples are marked, names stay text, and the table is exported', async () => {
  await showTable('claims.bool');
  await expectCount('tr.counterexample', 1);
  await expectCount('tr.witness', 1);
  await expectShown(HOSTILE);
  await expectCount('img', 0);
  await shown().getByLabel('Letters').check();
  await shown().getByRole('button', { name: 'Save' }).click();
  await shown().getByRole('menuitem', { name: 'CSV' }).click();
  await workbench.saveAsSuggested();
  const path = join(workbench.folder, 'claims-table.csv');
  await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8')).toContain('F,T,T,F,F');
});

test('a million rows are paged, and the last column stays in view', async () => {
  await showTable('long.bool');
  await expectShown('A Karnaugh map has 2 to 6 variables');
  const isInView = (cell) => cell.getBoundingClientRect().right <= innerWidth;
  expect(await shown().locator('th').last().evaluate(isInView)).toBe(true);
  await shown().getByRole('button', { name: 'Last' }).press('Enter');
  await expectShown('Rows 1,048,513 to 1,048,576 of 1,048,576');
});

test('Simplify keeps the variable and the comment', async () => {
  await workbench.open('wordy.bool');
  await workbench.lens('Solve');
  await workbench.command('Refactor...');
  await workbench.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'Simplify' }).waitFor();
  await workbench.page.keyboard.press('Enter');
  await expect
    .poll(async () => (await workbench.page.locator('.view-lines').first().textContent()).replace(/\s/g, ' '))
    .toMatch(/var b.*either way/);
});
