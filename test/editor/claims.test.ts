/** Claims and arguments in a real VS Code: ticks, hovers, the panel and the Testing view. */
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

const example = (name) => readFileSync(`examples/${name}.bool`, 'utf8');
const HOSTILE = '<img src=x> [x](command:x) $(bug)';
/** Its URI has escapes and brackets, which must survive a link. */
const FALLACY = 'a fallacy (100%) #1.bool';
let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  for (const name of ['argument', 'access-claims']) workbench.write(`${name}.bool`, example(name));
  workbench.write(FALLACY, example('fallacy'));
  workbench.write('rota.bool', `${example('rota')}prove forall d in Days: not works[ana, d, late]\n`);
  workbench.write('odd.bool', `a\nprove a\nprove not a -> a\nprove "${HOSTILE}"\n`);
  workbench.write('clash.bool', 'a or b\na -> c\nb -> c\nc -> d and e\nd xor e\n');
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const shown = () => workbench.panel.locator('section:not([hidden])');
const expectShown = (text) => expect.poll(() => shown().innerText()).toContain(text);
const lines = () => workbench.page.locator('.editor-instance .view-lines').first();
const ticks = async () => (await lines().innerText()).split('✓').length - 1;
const hover = () => workbench.page.locator('.monaco-hover:not(.hidden)');
const row = (text) => workbench.page.locator('.test-explorer .monaco-list-row', { hasText: text });
const expectState = (text, state) =>
  expect.poll(() => row(text).first().getAttribute('aria-label')).toContain(state);

async function goTo(line) {
  await workbench.page.keyboard.press('Control+g');
  await workbench.pick(`:${line}`, `${line}`);
}

async function hoverLine(line) {
  await goTo(line);
  await workbench.command('Show or Focus Hover');
}

test('a claim that holds has a tick, and its argument in the hover', async () => {
  await workbench.open('argument.bool');
  await workbench.lens('1 of 1 claim holds');
  await workbench.page.locator('.statusbar', { hasText: '1 of 1 claim holds' }).waitFor();
  await expect.poll(ticks).toBe(1);
  await hoverLine(8);
  await hover().getByText('but line 5 says').waitFor();
});

test('a counterexample opens from the hover', async () => {
  await workbench.open(FALLACY);
  await workbench.lens('0 of 1 claim holds');
  await hoverLine(6);
  await hover().getByText('Show the counterexample').first().waitFor();
  await workbench.screenshot('a-counterexample-in-the-hover');
  await hover().locator('a[data-href^="command:"]', { hasText: 'Show the counterexample' }).click();
  await expectShown('wet = true');
});

test('a counterexample opens as a grid from the quick fix', async () => {
  await workbench.open('rota.bool');
  await workbench.lens('2 of 3 claims hold');
  await goTo(25);
  await workbench.page.keyboard.press('Control+.');
  await workbench.page.locator('.action-widget').getByText('Show the counterexample').waitFor();
  await workbench.page.keyboard.press('Enter');
  await expectShown('This claim fails with d = ');
  await shown().locator('.detail .cell.filled').first().waitFor();
});

test('the steps of an argument in the panel lead to their lines', async () => {
  await workbench.solve('clash.bool');
  await shown().locator('.argument').getByRole('button', { name: 'd xor e' }).first().click();
  await workbench.cursor('Ln 5');
});

test('the panel tells why a value is forced, and why pins clash', async () => {
  await workbench.solve('access-claims.bool');
  await expectShown('6 of 6 claims hold');
  await workbench.screenshot('the-claims-in-the-panel');
  await workbench.panel.getByRole('tab', { name: 'Explore' }).click();
  const pin = (name) => shown().locator('.variables').getByLabel(`Pin ${name}`).click();
  await pin('guest true');
  await shown().getByTitle('Why is may_write false?').click();
  await expectShown('guest is true, as pinned');
  await workbench.screenshot('why-a-value-is-forced');
  await pin('may_write true');
  await expectShown('may_write is true, as pinned');
});

test('the Testing view follows the text, and runs the claims of the workspace', async () => {
  await workbench.open('odd.bool');
  await workbench.command('Testing: Focus on Test Explorer View');
  await row('access-claims.bool').waitFor();
  await workbench.command('Test: Run All Tests');
  await expectState('access-claims.bool', 'Passed');
  await expectState('rota.bool', 'Failed');
  expect(await row('clash.bool').count()).toBe(0);
  await expectState('odd.bool', 'Errored');
  if ((await row('odd.bool').getAttribute('aria-expanded')) === 'false')
    await row('odd.bool').locator('.monaco-tl-twistie').click();
  await expectState('prove not a -> a', 'Errored');
  await expectState('<img src=x>', 'Failed');
  expect(await row('<img src=x>').locator('img, .codicon-bug').count()).toBe(0);
  const first = () =>
    row(/prove\sa$/m)
      .first()
      .getAttribute('aria-label');
  await expect.poll(first).toContain('Passed');
  await workbench.screenshot('the-Testing-view');

  await lines().click();
  await workbench.page.keyboard.press('Control+Home');
  await workbench.page.keyboard.type('b or ');
  await expect.poll(first).toContain('Failed');
  await expect.poll(ticks).toBe(0);
  await workbench.screenshot('the-Testing-view-after-an-edit');
  await row(/prove\sa$/m)
    .first()
    .click();
  await workbench.command('Test: Peek Output');
  await workbench.page.locator('a', { hasText: 'Show the counterexample' }).first().click();
  await expectShown('A counterexample:');
});
