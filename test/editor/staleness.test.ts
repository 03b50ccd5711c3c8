/** Nothing is shown of a text that is gone. */
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('claim.bool', 'rain or wet\nprove not rain');
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

test('the hover on a claim names the claim as it is now', async () => {
  const { page } = workbench;
  await workbench.open('claim.bool');
  await workbench.lens('0 of 1 claim holds');
  await page.keyboard.press('Control+End');
  await page.keyboard.type(' and true');
  await page.keyboard.press('Control+s');
  await page.keyboard.press('Home');
  const hovered = async () => {
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+k');
    await page.keyboard.press('Control+i');
    const hover = page.locator('.monaco-hover:not(.hidden)', { hasText: '(Failed)' });
    return hover.innerText({ timeout: 2000 }).catch(String);
  };
  await expect.poll(hovered).toMatch(/rain\sand\strue\s\(Failed\)/);
});

test("a closed file's findings leave Problems, and come back with it", async () => {
  const { page } = workbench;
  const warnings = async () => (await page.locator('#status\\.problems').innerText()).match(/\d+/g)[1];
  // The extension opens it, so VS Code keeps the document after its tab.
  await workbench.command('satlens: Open an example');
  await workbench.pick('product-rules');
  await expect.poll(warnings).toBe('3');
  await workbench.command('View: Close All Editors');
  await expect.poll(warnings).toBe('0');
  await workbench.command('satlens: Open an example');
  await workbench.pick('product-rules');
  await expect.poll(warnings).toBe('3');
});
