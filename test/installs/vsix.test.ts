import { beforeAll, expect, test } from 'vitest';
import { Workbench } from '../editor/workbench.js';
import { buildPackages, packaged } from './packages.js';

beforeAll(buildPackages);

test.each([
  ['Node', false, 'is not in a git repository'],
  ['the browser', true, 'needs the desktop'],
])('the VSIX, in %s', async (_, inWebHost, aboutGit) => {
  await using workbench = await Workbench.start(packaged('.vsix'), inWebHost);
  workbench.write('rules.bool', '(a || b) && c || !(d && e)');
  await workbench.load();
  await workbench.solve('rules.bool');
  await expect
    .poll(() => workbench.panel.locator('body').innerText())
    .toMatch(/27 models[^]*can hold together/);
  // The answer tells which host it runs in.
  await workbench.cursor('Ln 1, Col 1');
  await workbench.command('satlens: Compare with the last commit');
  await workbench.page.locator('.notification-list-item', { hasText: aboutGit }).waitFor();
});
