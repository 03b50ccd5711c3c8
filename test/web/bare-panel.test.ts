/** The panel needs nothing of VS Code. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { showPanel } from '../../scripts/lsp/panel-page.js';
import { useEditor } from '../support/editor.js';

const editor = useEditor();

test('it is pinned in a page of its own, and has colours for light and dark', async () => {
  await using shown = await showPanel(
    editor,
    editor.open(readFileSync('examples/queens-by-hand.bool', 'utf8')).uri,
  );
  const { page } = shown;
  await page.locator('.cell[aria-label^="queen[1,1]:"]').click();
  await page.getByText('4 models under 1 pin').waitFor();
  const colours = () =>
    page.evaluate(() => [
      getComputedStyle(document.body).backgroundColor,
      getComputedStyle(document.body).color,
    ]);
  await page.screenshot({ path: 'out/screenshots/bare-panel.png' });
  expect(await colours()).toEqual(['rgb(255, 255, 255)', 'rgb(43, 47, 51)']);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await colours()).toEqual(['rgb(30, 32, 35)', 'rgb(212, 215, 218)']);
});

test('the last of 100,000 values can be reached, by scrolling and by the filter', async () => {
  const units = Array.from({ length: 100_000 }, (_, i) => `${i % 2 ? '' : '-'}${i + 1} 0\n`).join('');
  await using shown = await showPanel(editor, editor.open(`p cnf 100000 100000\n${units}`, 'a.cnf').uri);
  const list = shown.page.getByRole('region', { name: 'Values' });
  await list.press('End');
  await list.getByText('100000 = true').waitFor();
  expect(await list.locator('.value').count()).toBeLessThan(300);
  await shown.page.getByLabel('Filter the model').fill('77777');
  await expect.poll(() => shown.page.locator('.value').allTextContents()).toEqual(['77777 = false']);
});
