/** Typing and debugging a DIMACS file in a real VS Code. */
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('empty.cnf', '');
  workbench.write('joined.cnf', 'p cnf 2 2\n1 2 0\n-2\n-1 0\n');
  workbench.write('flipped.cnf', readFileSync('examples/encoder/flipped-sign.cnf', 'utf8'));
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const textOf = (selector) =>
  expect.poll(async () =>
    (await workbench.page.locator(selector).allInnerTexts()).join('\n').replace(/\s+/g, ' '),
  );

test('an empty file asks for a header, and completes it', async () => {
  const { page } = workbench;
  await workbench.open('empty.cnf');
  await workbench.lens('start with a header');
  await page.keyboard.type('p');
  await page.locator('.suggest-widget .monaco-list-row', { hasText: 'p cnf' }).click();
  await textOf('.view-lines').toBe('p cnf variables clauses');
  await page.keyboard.type('2');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1');
  await page.keyboard.press('Escape');
  await page.keyboard.press('End');
  await page.keyboard.type('\n1 2 0\n');
  await workbench.lens('3 models');
  await workbench.command('File: Save');
});

test('a forgotten 0 is marked, and its fix changes the verdict', async () => {
  const { page } = workbench;
  await workbench.open('joined.cnf');
  await workbench.lens('2 models');
  await page.keyboard.press('F8');
  await textOf('.marker-widget').toContain('so it is one clause with the next');
  await workbench.screenshot('joined-lines');
  await page.keyboard.press('Escape');
  await workbench.command('Quick Fix...');
  await page.locator('.action-widget', { hasText: "Add the '0', and change the header" }).waitFor();
  await page.keyboard.press('Enter');
  await workbench.lens('unsatisfiable');
  await workbench.command('File: Save');
});

test('the sections are symbols, with their numbers of clauses', async () => {
  await workbench.open('flipped.cnf');
  await workbench.lens('unsatisfiable');
  await workbench.command('Go to Symbol in Editor...');
  await textOf('.quick-input-list').toContain('in at most one room');
  await workbench.page.keyboard.press('Escape');
  await workbench.command('Explorer: Focus on Outline View');
  await textOf('.outline-tree').toMatch(/in at most one room ?30 clauses/);
});

test('a clause that clashes is shown in words, with its section', async () => {
  const { page } = workbench;
  await workbench.open('flipped.cnf');
  await workbench.lens('unsatisfiable');
  await page.locator('.editor-instance .squiggly-info').first().waitFor();
  await page.keyboard.press('F8');
  await page.keyboard.press('Escape');
  await workbench.command('Show or Focus Hover');
  await textOf('.monaco-hover').toMatch(/at\[\d,\d\].*start and goal/);
});
