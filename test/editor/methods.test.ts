/** The working of exercises, in a real VS Code. */
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('learn.bool', '{{a, f}, {¬a, ¬b, c}, {b, f}, {¬c, d}, {¬c, e}, {¬d, ¬e, ¬a}, {¬f, b}}\n');
  workbench.write('argument.bool', 'p ∨ q, p → r, q → r ⊨ r\n');
  workbench.write('laws.bool', 'not (a <-> b) or c\n');
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

const expectShown = (text) => expect.poll(() => workbench.tabText()).toMatch(text);
const button = (name) => workbench.panel.getByRole('button', { name, exact: true });
const use = (algorithm) => workbench.panel.getByLabel('Algorithm').selectOption(algorithm);

test('cdcl draws the implication graph with its cut', async () => {
  await workbench.solve('learn.bool');
  await workbench.showTab('Steps');
  await use('cdcl');
  await expectShown('Step 1 of');
  for (let step = 2; !/^Step \d+[^.]*\. Learn/m.test(await workbench.tabText()); step++) {
    await button('Next').click();
    await expectShown(`Step ${step} of`);
  }
  await expectShown('is the first UIP');
});

test('the student makes a decision', async () => {
  await button('First').click();
  await button('!c').click();
  await expectShown(/Step 2 of \d+\. .*c = false/);
  await expectShown('Forget my decisions');
});

test('resolution refutes the negation of a claim', async () => {
  await workbench.solve('argument.bool');
  await workbench.showTab('Steps');
  await use('resolution');
  await expectShown('Start with 4 clauses');
  await button('Last').click();
  await expectShown('the empty clause follows');
});

test('the tableau of a claim closes', async () => {
  await use('tableau');
  await expectShown('Step 1 of');
  await button('Last').click();
  await expectShown('every branch is closed');
});

test('a formula is rewritten with its laws', async () => {
  const { page } = workbench;
  await workbench.open('laws.bool');
  await page.locator('.editor-instance .view-line').getByText('or', { exact: true }).first().click();
  await page.keyboard.press('Control+.');
  await page.getByText('Show the steps to CNF').click({ force: true });
  await expectShown(/De Morgan[^]*distribution/);
});
