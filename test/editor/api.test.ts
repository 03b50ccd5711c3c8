import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { folderWith, satlens } from '../support/cli.js';
import { onUnix } from '../support/platform.js';
import { isWeb, Workbench } from './workbench.js';

/** VS Code runs it in the host of the extension in whose folder it is. */
const extensionTestsPath = join(root, 'out', 'api-suite.js');
/** A run that can have only one of them says so beforehand, and so has no test of the other to skip. */
const launchers = isWeb
  ? ['code-server']
  : (process.env.SATLENS_LAUNCHERS ?? 'desktop,code-server').split(',');

/** The size and the ending of SATLIB's uf100 files. */
const satlibFile = () =>
  `${satlens(['generate', 'planted', '--variables', '100', '--clauses', '430']).stdout}%\n0\n`;
const resultsIn = (folder) => JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));

async function desktopVsCode() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    throw new Error('The desktop VS Code needs a display.');
  return downloadAndUnzipVSCode().catch((cause) => {
    throw new Error(`The desktop VS Code cannot be downloaded: ${cause.message}`, { cause });
  });
}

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

function expectAllPassed(results) {
  expect(results).not.toEqual({});
  expect(Object.entries(results).filter(([, result]) => result !== 'passed')).toEqual([]);
}

beforeAll(async () => {
  await build({
    entryPoints: ['test/editor/api-suite.ts'],
    outfile: extensionTestsPath,
    bundle: true,
    format: 'cjs',
    external: ['vscode'],
  });
});

if (launchers.includes('desktop')) {
  test('the suite passes in the desktop VS Code', async ({ skip }) => {
    const executable = await desktopVsCode().catch((error) => {
      if (process.env.CI) throw error;
      skip(error.message);
    });
    expectAllPassed(await onDesktop(executable));
  });
}

if (launchers.includes('code-server')) {
  onUnix('the suite passes in code-server', async () => expectAllPassed(await inCodeServer()));
}
