/** Checking an answer in a real VS Code. */
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('rules.cnf', 'p cnf 3 2\n-1 2 0\n1 3 0\n');
  workbench.write('answer.txt', 's SATISFIABLE\nv 1 -2 3 0\n');
  workbench.write('clash.cnf', 'p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n');
  workbench.write('clash.drat', '1 0\n0\n');
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

test('Check a model… marks the broken clause until the next edit', async () => {
  const { page } = workbench;
  const marks = page.locator('.editor-instance .squiggly-warning');
  await workbench.open('rules.cnf');
  await workbench.lens('satisfiable');
  await workbench.command('satlens: Check a model…');
  await page.locator('.quick-input-title', { hasText: 'Check a model of rules.cnf' }).waitFor();
  await workbench.pick('From a file…');
  await page.locator('.quick-input-list .monaco-list-row', { hasText: 'answer.txt' }).click();
  await page.locator('.notification-list-item', { hasText: 'it breaks 1 clause. See line 2.' }).waitFor();
  await expect.poll(() => marks.count()).toBe(1);
  await workbench.screenshot('broken-clause');

  await workbench.command('Insert Line Above');
  await expect.poll(() => marks.count()).toBe(0);
  await workbench.command('File: Save');
});

test('Check a proof… gives the verdict', async () => {
  const { page } = workbench;
  await workbench.open('clash.cnf');
  await workbench.command('satlens: Check a proof…');
  await page.locator('.quick-input-list .monaco-list-row', { hasText: 'clash.drat' }).click();
  await page.locator('.notification-list-item', { hasText: 'The proof is valid.' }).waitFor();
});
