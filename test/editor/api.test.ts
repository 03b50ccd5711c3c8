import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { folderWith, satlens } from '../support/cli.js';
import { isWeb, Workbench } from './workbench.js';

/** VS Code runs it in the host of the extension in whose folder it is. */
const extensionTestsPath = join(root, 'out', 'api-suite.js');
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

async function inCodeServer() {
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
    format: 'cjs',
    external: ['vscode'],
  });
  const desktop = hasDesktop && !isWeb && (await downloadAndUnzipVSCode().catch(() => undefined));
  const results = Object.entries(await (desktop ? onDesktop(desktop) : inCodeServer()));
  console.log(`${results.length} tests ran in ${desktop ? 'the desktop VS Code' : 'code-server'}.`);
  expect(results).not.toEqual([]);
  expect(results.filter(([, result]) => result !== 'passed')).toEqual([]);
});
