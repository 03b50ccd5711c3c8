import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { audiences } from '../../client/playground/work/examples.js';
import { hardAssignment } from '../support/weights.js';
import { linkTo, useHost } from './host.js';
import { usePlayground } from './page.js';

const host = useHost();
const open = usePlayground(host);
const withText = (text, name = 'a.bool') => open(linkTo({ [name]: text }));

test('it opens on an example with its verdict, after at most 1.5 MB', async () => {
  host.served.length = 0;
  const playground = await open();
  await playground.expectVerdict('satisfiable · 42 models');
  const loaded = host.served.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  expect(host.served.map(({ path }) => path)).toContain('cadical.wasm');
  expect(loaded).toBeLessThan(1_500_000);
  await playground.expectShown('.results-pane h1', 'Satisfiable');
  await playground.screenshot('first');
});

test('the verdict, the hints, the marks and the panel follow the text', async () => {
  const playground = await open();
  await playground.append('towbar\n');
  await playground.expectVerdict('12 models');
  await playground.expectShown('.cm-hint', '‹always false›');
  await playground.append('electric');
  await playground.expectVerdict(/^unsatisfiable/);
  await playground.expectShown('.cm-lintRange', /electric xor petrol/);
  await playground.expectShown('.results-pane h1', 'Unsatisfiable');
  await playground.screenshot('clash');
  await playground.results.getByRole('button', { name: 'line 3' }).first().click();
  await playground.expectShown('.advice', /^Line 3/);
});

test('a hover comes from the pointer or the keyboard, and its link opens a claim', async () => {
  const playground = await withText('rain -> wet\nwet\nprove rain');
  await playground.expectVerdict(/claim/);
  await playground.editor.getByText('->').hover();
  await playground.expectShown('.cm-tooltip-hover', /!rain/);
  await playground.screenshot('hover');
  await playground.results.getByRole('tab', { name: 'Models' }).click();
  await playground.editor.press('Control+End');
  await playground.press('Home', 'Control+i');
  await playground.page.locator('.cm-tooltip-hover a').click();
  await playground.expectShown('[role=tab][aria-selected=true]', 'Result');
});

test('completion, a quick fix, renaming, formatting and a refactoring', async () => {
  const playground = await withText('sunshine&&(sunshine||warm)\n');
  const { page } = playground;
  const expectText = (text) => expect.poll(() => playground.text()).toBe(text);
  await playground.expectVerdict('2 models');
  await playground.editor.press('Control+End');
  await page.keyboard.type('suns');
  await page.getByRole('option', { name: /sunshine/ }).click();
  await page.keyboard.insertText(' + warm');
  await playground.expectShown('.advice', /^Line 2/);
  await page.locator('.advice .toolbar button').first().waitFor();
  await playground.screenshot('fix');
  await page.locator('.advice .toolbar button').first().click();
  await expectText('sunshine&&(sunshine||warm)\nsunshine || warm');

  await playground.press('Control+Home', 'F2');
  await playground.dialog.getByRole('textbox').fill('blue sky');
  await playground.press('Enter');
  await expectText('"blue sky"&&("blue sky"||warm)\n"blue sky" || warm');
  await playground.choose('Edit', 'Format');
  await expectText('"blue sky" && ("blue sky" || warm)\n"blue sky" || warm\n');

  await playground.press('Control+Home', 'Shift+End', 'Control+.');
  await playground.dialog.getByRole('button', { name: 'Simplify', exact: true }).click();
  await expectText('"blue sky"\n"blue sky" || warm\n');
});

test('Enter ends a line whose last name starts a longer one, and Tab completes it', async () => {
  const playground = await withText('rainbow\n');
  await playground.expectVerdict('1 model');
  await playground.editor.press('Control+End');
  for (const [typed, key] of [
    ['rain', 'Enter'],
    ['rainb', 'Tab'],
  ]) {
    await playground.page.keyboard.type(typed);
    await playground.page.getByRole('option', { name: /rainbow/ }).waitFor();
    // CodeMirror takes no key for the list in the moment that it opens.
    await playground.page.waitForTimeout(500);
    await playground.press(key);
  }
  expect(await playground.text()).toBe('rainbow\nrain\nrainbow');
});

test('a renaming that would change the meaning is refused, with the reason', async () => {
  const playground = await withText('a or b');
  await playground.editor.press('F2');
  await playground.dialog.getByRole('textbox').fill('b');
  await playground.press('Enter');
  await playground.expectShown('.foot [role=alert]', /'b'/);
  expect(await playground.text()).toBe('a or b');
});

test('the CNF follows the text, and is exported', async () => {
  const playground = await withText('a or b');
  await playground.button('Show CNF').click();
  await playground.page.getByLabel('Show the CNF as').selectOption('DIMACS, compact');
  await playground.expectShown('.preview .cm-content', 'p cnf 2 1');
  await playground.append('\nc');
  await playground.expectShown('.preview .cm-content', 'p cnf 3 2');
  await playground.screenshot('cnf');
  await playground.button('Export CNF…').click();
  const { name, bytes } = await playground.downloaded(() =>
    playground.dialog.getByText('DIMACS, compact').click(),
  );
  expect([name, String(bytes)]).toEqual(['a.cnf', expect.stringContaining('p cnf 3 2\n1 2 0\n3 0\n')]);
});

test('the variables of DIMACS are named from the lens', async () => {
  const playground = await withText('p cnf 2 1\n1 -2 0\n', 'a.cnf');
  await playground.button('Name the variables').click();
  await playground.page.keyboard.insertText('rain');
  await playground.press('Tab');
  await playground.page.keyboard.insertText('wet');
  expect(await playground.text()).toContain('c 1 rain\nc 2 wet\n');
  await playground.expectShown('.cm-hint', '‹rain›,‹wet›');
});

test('each tab of the panel has its answer', async () => {
  const playground = await withText('(a xor b) and (b -> c)');
  const tabs = {
    Explore: /0 pinned/,
    Models: /3 models/,
    Table: /a xor b/,
    Circuit: /xor|⊕/i,
    Steps: /step/i,
    Rewrite: /De Morgan|implication/i,
  };
  for (const [name, shown] of Object.entries(tabs)) {
    await playground.results.getByRole('tab', { name }).click();
    await playground.expectShown('[role=tabpanel]:not([hidden])', shown);
    await playground.screenshot(name.toLowerCase());
  }
});

test('every example of the menu gets a verdict', async () => {
  const playground = await open('#new');
  for (const { title, paths } of Object.values(audiences).flat()) {
    await playground.button('Examples').click();
    await playground.dialog.getByRole('link', { name: title, exact: true }).click();
    await playground.expectShown('.file-bar [aria-current=true]', paths[0].replace(/.*\//, ''));
    await playground.expectVerdict(/satisfiable|valid|claim|models?\b/);
  }
  await playground.button('My work').click();
  await playground.expectShown('dialog', 'There is nothing yet.');
});

test('a linear problem fetches HiGHS, and is proven optimal', async () => {
  const playground = await open(linkTo({ 'jobs.bool': hardAssignment() }));
  await playground.expectShown('.results-pane', /Optimal[^]*= 290/);
  expect(host.served.map(({ path }) => path)).toContain('highs.wasm');
});

test('on a phone, in the dark, the text and the results take turns, and nothing sticks out', async () => {
  const playground = await open('#example=sudoku.bool', {
    viewport: { width: 360, height: 700 },
    hasTouch: true,
    isMobile: true,
    colorScheme: 'dark',
  });
  const { page } = playground;
  const expectToFit = async (name) => {
    await playground.screenshot(`phone-${name}`);
    const edges = await page
      .locator('button:visible, dialog')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect()));
    expect(edges.filter(({ left, right }) => left < 0 || right > 360)).toEqual([]);
  };
  await playground.expectVerdict('1 model');
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(30, 32, 35)');
  await expectToFit('text');
  await playground.button('Edit').tap();
  await expectToFit('menu');
  await playground.button('Results').tap();
  await page.locator('.cell').first().waitFor();
  expect(await playground.editor.isVisible()).toBe(false);
  await expectToFit('results');
  await playground.button('Examples').tap();
  await expectToFit('examples');
});

test('the Tab key goes through the page, and in and out of the editor', async () => {
  const playground = await open();
  await playground.expectShown('.results-pane h1', 'Satisfiable');
  await playground.expectVerdict('42 models');
  const reached = [];
  while (reached.at(-1) !== 'Result' && reached.length < 30) {
    await playground.press('Tab');
    reached.push(
      await playground.page.evaluate(() =>
        (
          document.activeElement.shadowRoot?.activeElement.ariaLabel ?? document.activeElement.innerText
        ).trim(),
      ),
    );
  }
  expect(reached).toEqual(
    expect.arrayContaining(['Examples', 'Share', 'File', 'All models', 'The text of tour.bool', 'Result']),
  );
});
