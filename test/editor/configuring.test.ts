/** The configurator, by keyboard alone, in a real VS Code. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

/** 1,000 options. A module has exactly one of its three kinds, and may have an extra. */
const PRODUCT = Array.from({ length: 200 }, (_, i) => {
  const kinds = `a${i}, b${i}, c${i}`;
  return `module${i} <-> atleast(1, ${kinds})\natmost(1, ${kinds})\nextra${i} -> module${i}\n`;
}).join('');
let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('product.bool', PRODUCT);
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const shown = () => workbench.panel.locator('section:not([hidden])');
const button = (name) => shown().getByRole('button', { name, exact: true });
const expectShown = (text) => expect.poll(() => shown().innerText()).toContain(text);
// An open option's share of the models joins its label whenever the count is done.
const cursor = async () =>
  (await shown().getByRole('treeitem', { selected: true }).getAttribute('aria-label')).replace(
    /, on in .*/,
    '',
  );
const expectCursor = (label) => expect.poll(cursor).toBe(label);
const press = (key) => shown().getByRole('tree').press(key);

test('a product of 1,000 options is configured to the end, and saved', async () => {
  await workbench.open('product.bool');
  await workbench.lens('All models');
  await workbench.command('satlens: List all models');
  await expectCursor('module0, open');
  await workbench.panel.locator('[role=tree]:focus').waitFor();
  await press('n');
  await expectShown('1 pinned · 4 follow · 995 open');
  await press('ArrowDown');
  await expectCursor('a0, follows off');
  await press('w');
  await expectShown('module0 is false, as pinned');

  await press('y');
  await expectShown('Drop the earlier pin: module0');
  await press('d');
  await expectShown('1 pinned · 3 follow · 996 open');
  await press('Control+z');
  await expectShown('No model has module0 = false and a0 = true.');
  await press('Control+y');
  await expectShown('996 open');
  await press('o');
  await expectCursor('extra0, open');

  await button('Complete').press('Enter');
  await workbench.panel.getByText('Completed with 2 on in all, which is the fewest').waitFor();
  await expectShown('none open');
  await press('Control+z');
  await expectShown('996 open');

  await workbench.panel.getByRole('button', { name: 'More', exact: true }).press('Enter');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await workbench.page.keyboard.press(key);
  await workbench.saveAsSuggested();
  const path = join(workbench.folder, 'product-pins.bool');
  await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8')).toMatch(/\na0\n$/);
  expect(await shown().getByRole('treeitem').count()).toBeLessThan(100);
});
