/** Every tab, at the size of a panel beside an editor, for each kind of problem and theme. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { Workbench } from './workbench.js';

const example = (name) => readFileSync(`examples/${name}`, 'utf8');
const TABS = ['Result', 'Explore', 'Models', 'Table', 'Circuit', 'Steps', 'Rewrite'];
const problems = {
  'sudoku.bool': [example('sudoku.bool').replace(/^ *\([69],.*$/gm, ''), 'Satisfiable'],
  'bicycle.uvl': [example('bicycle.uvl'), 'Satisfiable'],
  'claim.bool': [`${example('access-claims.bool')}prove may_read -> may_write\n`, '1 of 7 claims fails'],
  'clash.bool': [example('product-rules.bool'), 'Unsatisfiable'],
  'tour.bool': [example('tour.bool'), 'Satisfiable'],
};
let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  for (const [name, [text]] of Object.entries(problems)) workbench.write(name, text);
  await workbench.page.setViewportSize({ width: 1350, height: 1000 });
  await workbench.load();
});
afterAll(() => workbench[Symbol.asyncDispose]());

/** Whatever sticks out of the panel, or has no name for a screen reader. */
const flaws = () =>
  workbench.panel.locator('body').evaluate((body) => {
    const wide = [...body.querySelectorAll('.app, header, section:not([hidden]), footer')].filter(
      (each) => each.scrollWidth > each.clientWidth,
    );
    const nameless = [...body.querySelectorAll('button, input, select')].filter(
      (each) => !(each.ariaLabel || each.textContent.trim() || each.closest('label')),
    );
    return [...wide, ...nameless].map((each) => each.outerHTML.slice(0, 80));
  });

async function look(tab, name) {
  await workbench.showTab(tab);
  const isBusy = () => workbench.panel.locator(':is(header, section:not([hidden])) [aria-busy=true]').count();
  await expect.poll(async () => (await workbench.tabText()) !== '' && (await isBusy()) === 0).toBe(true);
  await workbench.page
    .locator('iframe.webview')
    .screenshot({ path: join(root, 'out', 'screenshots', 'tabs', `${name}-${tab}.png`) });
  expect.soft(await flaws(), tab).toEqual([]);
}

test.each(Object.keys(problems))('%s fits in each tab', async (name) => {
  await workbench.solve(name);
  await expect.poll(() => workbench.tabText()).toContain(problems[name][1]);
  for (const tab of TABS) await look(tab, name);
});

test.each(['Dark Modern', 'Dark High Contrast'])('the theme %s', async (theme) => {
  await workbench.command('Preferences: Color Theme');
  await workbench.pick(theme);
  await workbench.solve('sudoku.bool');
  await workbench.showTab('Explore');
  await workbench.panel.locator('.explore .cell[aria-label^="cell[1,1]:"]').press('5');
  await expect.poll(() => workbench.tabText()).toContain('No model has');
  await look('Explore', theme);
  await workbench.solve('claim.bool');
  await look('Result', theme);
});
