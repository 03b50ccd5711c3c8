import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { folderWith, satlens } from '../support/cli.js';
import { Workbench } from './workbench.js';

const extensionTestsPath = join(root, 'out', 'api-suite.cjs');
const hasDesktop = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;

/** The size and the ending of SATLIB's uf100 files. */
const satlibFile = () =>
  `${satlens(['generate', 'planted', '--variables', '100', '--clauses', '430']).stdout}%\n0\n`;
const resultsIn = (folder) => JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));

async function onDesktop(vscodeExecutablePath) {
  const folder = folderWith({ 'satlib.cnf': satlibFile() });
  const launchArgs = [folder, '--disable-extensions', '--disable-workspace-trust'];
  await runTests({ vscodeExecutablePath, extensionDevelopmentPath: root, extensionTestsPath, launchArgs });
  return resultsIn(folder);
}

async function inBrowser() {
  await using workbench = await Workbench.start();
  workbench.write('satlib.cnf', satlibFile());
  await workbench.load({ extensionTestsPath });
  await expect
    .poll(() => existsSync(join(workbench.folder, 'results.json')), { timeout: 400_000 })
    .toBe(true);
  return resultsIn(workbench.folder);
}

test('the suite passes in a real VS Code', async () => {
  await build({
    entryPoints: ['test/editor/api-suite.ts'],
    outfile: extensionTestsPath,
    bundle: true,
    platform: 'node',
    external: ['vscode'],
  });
  const desktop = hasDesktop && (await downloadAndUnzipVSCode().catch(() => undefined));
  const results = Object.entries(await (desktop ? onDesktop(desktop) : inBrowser()));
  console.log(`${results.length} tests ran in ${desktop ? 'the desktop VS Code' : 'code-server'}.`);
  expect(results).not.toEqual([]);
  expect(results.filter(([, result]) => result !== 'passed')).toEqual([]);
});
