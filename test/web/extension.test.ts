/** What the web extension says where the desktop one would run a program. */
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Workbench } from '../editor/workbench.js';
import { pigeonhole } from '../support/engine.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('rules.bool', 'a or b\n');
  workbench.write('hard.bool', pigeonhole(12));
  await workbench.load();
});
afterAll(() => workbench[Symbol.asyncDispose]());

test('the last commit needs the desktop', async () => {
  await workbench.open('rules.bool');
  await workbench.lens('3 models');
  await workbench.command('satlens: Compare with the last commit');
  await workbench.page.locator('.notification-list-item', { hasText: 'needs the desktop' }).waitFor();
  expect(await workbench.page.evaluate('typeof SharedArrayBuffer')).toBe('undefined');
});

test('a hard problem is undecided, and the next edit gets its verdict', async () => {
  await workbench.open('hard.bool');
  await workbench.lens('undecided after 2 s');
  await workbench.cursor('Ln 1, Col 1');
  await workbench.page.keyboard.type('false; ');
  await workbench.lens('unsatisfiable');
  await workbench.screenshot('hard');
});
