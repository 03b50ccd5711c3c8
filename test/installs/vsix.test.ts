import { beforeAll, expect, test } from 'vitest';
import { Workbench } from '../editor/workbench.js';
import { buildPackages, packaged } from './packages.js';

beforeAll(buildPackages);

test('the VSIX', async () => {
  await using workbench = await Workbench.start(packaged('.vsix'));
  workbench.write('rules.bool', '(a || b) && c || !(d && e)');
  await workbench.load();
  await workbench.solve('rules.bool');
  await expect.poll(() => workbench.panel.locator('body').innerText()).toMatch(/Satisfiable[^]*27 models/);
});
