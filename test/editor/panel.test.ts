/** The results panel, driven with the mouse and the keyboard in a real VS Code. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { pigeonhole } from '../support/engine.js';
import { Workbench } from './workbench.js';

const HOSTILE = ['<img src=x onerror=alert(1)>', '[a](command:x)'];
const FEATURES = 'c 1 Root\nc 2 BackEnd\nc 3 Gradle\np cnf 3 3\n2 -3 0\n-1 2 0\n1 0\n';
let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('car.bool', readFileSync('examples/tour.bool', 'utf8'));
  workbench.write('clash.bool', readFileSync('examples/product-rules.bool', 'utf8'));
  workbench.write('names.bool', HOSTILE.map((name) => `"${name}"`).join(' and '));
  workbench.write('many.cnf', 'p cnf 17 1\n1 2 3 0\n');
  workbench.write('hard.bool', pigeonhole(12));
  workbench.write('pins.bool', 'var f0, f1, f2, f3, f4, f5, f6, f7, f8\nx -> y\nz or w\n');
  workbench.write('features.cnf', FEATURES);
  workbench.write(
    'slow.bool',
    `easy or hard\n${pigeonhole(12)
      .split('\n')
      .map((line) => `easy or (${line})`)
      .join('\n')}`,
  );
  workbench.write('small.bool', pigeonhole(4));
  workbench.write('bulb.bool', 'a or b\n\nunused := c\n');
  workbench.write('lens.bool', 'a or b\n');
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const button = (name) => workbench.panel.getByRole('button', { name, exact: true });
const showTab = (name) => workbench.panel.getByRole('tab', { name }).click();
const expectShown = (text) => expect.poll(() => workbench.panel.locator('body').innerText()).toContain(text);
const expectStatus = (text) =>
  expect.poll(() => workbench.page.locator('.statusbar').innerText()).toContain(text);

test('Result has the verdict and the count, as the status bar does', async () => {
  await workbench.solve('car.bool');
  await expectShown('Satisfiable');
  await expectShown('42 models');
  // The status bar has the verdict only while the editor has the focus, which a click takes.
  await expectStatus('satisfiable · 42 models');
  await button('Sizes and times').click();
  await expectShown('in the compact encoding');
});

test('a pin changes the count, and a clash is explained', async () => {
  await workbench.solve('car.bool');
  await showTab('Explore');
  await button('Pin towbar true').click();
  await expectShown('12 models');
  await expectShown('3 follow');
  await button('Pin sport true').click();
  await expectShown('towbar -> petrol && !sport');
});

test('an export holds the models under the pins', async () => {
  await workbench.solve('car.bool');
  await showTab('Explore');
  await button('Pin towbar true').click();
  await expectShown('12 models');
  await showTab('Models');
  await workbench.choose('Save', 'CSV');
  await workbench.saveAsSuggested();
  const path = join(workbench.folder, 'car-pinned.csv');
  await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8').trim().split('\n').length).toBe(13);
});

test('scrolling loads over 100,000 models, and only those in view are drawn', async () => {
  await workbench.solve('many.cnf');
  await showTab('Models');
  const grid = workbench.panel.getByRole('grid');
  const scrollToEnd = async () => {
    await grid.evaluate((element) => element.scrollTo({ top: element.scrollHeight }));
    return grid.getByRole('rowheader').last().innerText();
  };
  await expect.poll(scrollToEnd, { timeout: 120_000 }).toBe('114,688');
  expect(await grid.getByRole('row').count()).toBeLessThan(100);
});

test('a gate selects its source', async () => {
  await workbench.solve('car.bool');
  await showTab('Circuit');
  await workbench.panel.locator('.box', { hasText: 'phi0' }).click();
  await workbench.cursor(`(${'electric xor petrol'.length} selected)`);
});

test('steps go forward, back and on by themselves, by keyboard', async () => {
  await workbench.solve('car.bool');
  for (const name of ['Result', 'Rewrite'])
    await workbench.panel.getByRole('tab', { name }).press('ArrowLeft');
  await expectShown('Step 1 of ');
  await button('Next').press('Enter');
  await expect
    .poll(() => workbench.panel.locator('.sentence').innerText())
    .toMatch(/^Step 2 of \d+\. Pure literal: towbar/);
  await button('Back').press('Enter');
  await expectShown('Step 1 of ');
  await button('Play').press('Enter');
  await expect.poll(() => workbench.panel.locator('.sentence').innerText()).toMatch(/^Step [3-9]/);
  await button('Last').press('Enter');
  await expectShown('Satisfiable: the assignment');
});

test('a core links to its lines, and the panel follows an edit', async () => {
  await workbench.solve('clash.bool');
  await button('line 23').click();
  await workbench.cursor('Ln 23');
  await workbench.page.keyboard.press('Delete');
  await expectShown('✓ Satisfiable');
  await workbench.command('File: Save All');
});

test('the lens follows an edit, though the panel takes the focus at once', async () => {
  onTestFinished(async () => {
    await workbench.command('View: Focus First Editor Group');
    await workbench.command('File: Revert File');
  });
  await workbench.solve('lens.bool');
  await workbench.lens('3 models');
  const { x, y } = await workbench.panel.getByRole('tab', { name: 'Result' }).boundingBox();
  await workbench.cursor('Ln 1');
  await workbench.page.keyboard.insertText('a\n');
  await workbench.page.locator('.statusbar', { hasText: '2 models' }).waitFor();
  await workbench.page.mouse.click(x + 5, y + 5);
  await workbench.lens('2 models');
});

test('names stay text', async () => {
  await workbench.solve('names.bool');
  for (const tab of ['Result', 'Explore', 'Models', 'Circuit']) {
    await showTab(tab);
    for (const name of HOSTILE) await expectShown(name);
    expect(await workbench.panel.locator('img, a').count()).toBe(0);
  }
});

test('Cancel stops a hard problem', async () => {
  await workbench.solve('hard.bool');
  await button('Cancel').click();
  await expectShown('It was cancelled.');
});

const shown = () => workbench.panel.locator('body').innerText();

test('only the pin to blame is blamed, with its clauses in names', async () => {
  await workbench.solve('features.cnf');
  await showTab('Explore');
  await button('Pin Gradle true').click();
  await button('Pin BackEnd false').click();
  await expectShown('No model has BackEnd = false.');
  await expectShown('(!Root or BackEnd)');
  await expectShown('-1 2 0');
});

test('the rows from before a pin go at once', async () => {
  await workbench.open('slow.bool');
  await workbench.lens('Solve');
  await workbench.command('satlens: List all models');
  await button('Pin easy true').click();
  await showTab('Models');
  await expectShown('Scroll for more.');
  await button('Drop the pin easy').click();
  await showTab('Explore');
  await button('Pin easy false').click();
  expect(await shown()).not.toMatch(/\d follow/);
  await showTab('Models');
  await expectShown('Listing…');
  expect(await workbench.panel.getByRole('rowheader').count()).toBe(0);
});

test('the panel has the verdict of the lens when its own solver gives up', async () => {
  await workbench.open('small.bool');
  await workbench.lens('unsatisfiable');
  await workbench.command('satlens: Solve formula with');
  await workbench.pick('linear');
  await expectShown('✗ Unsatisfiable');
  await expectShown('as linear gave no answer.');
});

test('the light bulb is only where there is a fix, and the solver is on its key', async () => {
  const { keyboard } = workbench.page;
  const bulb = workbench.page
    .locator('.monaco-editor [class*="codicon-light"], .monaco-editor [class*="codicon-gutter-lightbulb"]')
    .locator('visible=true');
  await workbench.open('bulb.bool');
  await workbench.lens('satisfiable');
  await workbench.page.locator('.view-line').getByText('unused').click();
  await expect.poll(() => bulb.count()).toBe(1);
  await keyboard.press('Control+Home');
  await expect.poll(() => bulb.count()).toBe(0);
  await keyboard.press('Control+.');
  await expect
    .poll(() => workbench.page.locator('.action-widget').first().innerText())
    .toMatch(/Solve formula[^]*Simplify/);
  await keyboard.press('Escape');
});

test('no tab overflows a narrow panel', async () => {
  await workbench.solve('car.bool');
  await expectShown('42 models');
  await workbench.page.setViewportSize({ width: 800, height: 600 });
  onTestFinished(() => workbench.page.setViewportSize({ width: 1400, height: 860 }));
  const overflowing = () =>
    workbench.panel
      .locator('html, header, section, .moment, .split, .clauses, .picture')
      .evaluateAll((all) =>
        all
          .filter(
            (each) =>
              each.scrollWidth > each.clientWidth ||
              (each.matches('.moment, .split, .picture') && each.scrollHeight > each.clientHeight),
          )
          .map((each) => `${each.localName}.${each.className}`),
      );
  const landmarks = {
    Result: 'One model',
    Explore: '0 pinned',
    Models: 'That is all: 42 models',
    Table: 'Rows 1 to',
    Circuit: 'Inputs are on the left',
    Steps: 'Step 1 of ',
  };
  for (const [tab, landmark] of Object.entries(landmarks)) {
    await showTab(tab);
    await expectShown(landmark);
    await workbench.screenshot(`narrow-${tab}`);
    expect.soft(await overflowing(), tab).toEqual([]);
  }
  await button('Last').click();
  await expectShown('Satisfiable: the assignment');
  expect(await overflowing()).toEqual([]);
});

test('an edit keeps the pins and the scroll position, and says which pins it lacks', async () => {
  const { keyboard } = workbench.page;
  await workbench.solve('pins.bool');
  await showTab('Explore');
  await button('Pin x true').click();
  await button('Pin w true').click();
  await expectShown('1,024 models under 2 pins');
  await showTab('Models');
  const grid = workbench.panel.getByRole('grid');
  await expect.poll(() => grid.evaluate((rows) => (rows.scrollTo({ top: 5000 }), rows.scrollTop))).toBe(5000);
  await workbench.command('View: Focus First Editor Group');
  await keyboard.press('Control+End');
  await keyboard.insertText('f0 or f1\n');
  await expectShown('768 models under 2 pins');
  await expect.poll(() => workbench.tab.locator('[aria-busy=true]').count()).toBe(0);
  expect(await grid.evaluate((rows) => rows.scrollTop)).toBe(5000);
  await keyboard.press('ArrowUp');
  await keyboard.press('ArrowLeft');
  await keyboard.type('2');
  await expectShown('Not in the text for now, so not pinned: w.');
  await button('Drop the pin x').waitFor();
  await keyboard.type(' )');
  await expectShown('Out of date. pins.bool, line');
  await workbench.command('File: Save All');
});
