/** Comparing two versions in a real VS Code. */
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { commitFiles } from '../support/git.js';
import { Workbench } from './workbench.js';

const OLD = 'towbar or red\nred -> not blue\n';
const NEW = 'towbar or red\ntowbar -> not red\n';
let workbench;

const viewLine = (text) => workbench.page.locator('.view-line', { hasText: text });
const notice = (text) => workbench.page.locator('.notification-list-item', { hasText: text }).waitFor();

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('old.bool', OLD);
  workbench.write('rules.bool', OLD);

  workbench.write('both.bool', 'import "rules.bool"\nblue or roof\n');
  commitFiles(workbench.folder, 'rules.bool', 'both.bool');
  workbench.write('rules.bool', NEW);
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

test('Compare with… takes the chosen file as the old version, and follows an edit', async () => {
  await workbench.open('rules.bool');
  await workbench.lens('Solve');
  await workbench.command('satlens: Compare with…');
  await workbench.page.locator('.quick-input-title', { hasText: 'Compare rules.bool' }).waitFor();
  await workbench.pick('old.bool');
  await viewLine('1 model gained').waitFor();
  await workbench.cursor('Ln 1, Col 1');
  await workbench.command('Delete Line');
  await viewLine('3 models gained').waitFor();
  await workbench.command('File: Revert File');
  await viewLine('1 model gained').waitFor();
});

test('Compare with the last commit links into the committed text', async () => {
  await workbench.open('rules.bool');
  await workbench.lens('Solve');
  await workbench.command('satlens: Compare with the last commit');
  await viewLine('1 model gained').waitFor();
  const link = viewLine(/It.breaks.rules.\(commit/)
    .locator('[class*=detected-link]')
    .first();
  const tab = workbench.page.locator('.tab.active', { hasText: /^rules \(commit \w+\)\.bool$/ });
  // The editor redraws a link under the pointer, and renews its links a while after the text.
  const follow = async () => {
    await link.click({ modifiers: ['ControlOrMeta'], force: true, timeout: 2000 }).catch(() => {});
    return tab.count();
  };
  await expect.poll(follow, { interval: 1000, timeout: 60_000 }).toBe(1);
  await workbench.cursor('Ln 2, Col 1');
});

test('an imported file is taken from the last commit too', async () => {
  await workbench.open('both.bool');
  await workbench.lens('Solve');
  await workbench.command('satlens: Compare with the last commit');
  await viewLine('2 models gained').waitFor();
});

test('a file that is not committed is told so', async () => {
  await workbench.open('old.bool');
  await workbench.lens('Solve');
  await workbench.command('satlens: Compare with the last commit');
  await notice('old.bool is not in the last commit. Commit it');
});
