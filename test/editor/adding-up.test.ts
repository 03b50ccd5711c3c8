/** The search that adds up, in a real VS Code. In a browser, this is what fetches HiGHS. */
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { hardAssignment, SHORT_ROTA, SHORT_ROTA_SENTENCES } from '../support/weights.js';
import { Workbench } from './workbench.js';

let workbench;

beforeAll(async () => {
  workbench = await Workbench.start();
  workbench.write('jobs.bool', hardAssignment());
  workbench.write('short.bool', SHORT_ROTA);
  await workbench.load();
});
afterEach(({ task }) => workbench.screenshot(task.name.replace(/\W+/g, '-')));
afterAll(() => workbench[Symbol.asyncDispose]());

test('a linear problem is proven optimal', async () => {
  await workbench.solve('jobs.bool');
  await expect.poll(() => workbench.tabText()).toMatch(/Optimal[^]*= 290/);
});

test('a shortage is told in the panel', async () => {
  await workbench.solve('short.bool');
  for (const sentence of SHORT_ROTA_SENTENCES)
    await expect.poll(() => workbench.tabText()).toContain(sentence);
});
