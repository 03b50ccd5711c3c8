/** The README's first command, to the first verdict in the editor that it opens. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { findCode } from '../../scripts/find-code.js';
import { npm, root } from '../../scripts/run.js';
import { folderWith } from '../support/cli.js';
import { onUnix } from '../support/platform.js';

onUnix("with 'code' on the PATH, it solves the tour and opens it there", () => {
  const folder = folderWith({ code: '#!/bin/sh\necho "$@" > "$0.args"' });
  chmodSync(join(folder, 'code'), 0o755);
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  expect(npm(['start'], { cwd: root, env, isQuiet: true })).toContain('\nsatisfiable\n');
  expect(readFileSync(join(folder, 'code.args'), 'utf8')).toMatch(
    /^--extensionDevelopmentPath=.*tour\.bool$/m,
  );
});

/** Runs a script until it waits for Ctrl-C, and opens the address that it has printed. */
async function started(words) {
  const child = spawn('npm', words, { cwd: root, detached: true });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGINT');
    await exited;
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  await expect
    .poll(() => output.includes('Ctrl-C') || child.exitCode !== null, { timeout: 500_000 })
    .toBe(true);
  expect(output).toContain('Ctrl-C');

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(/http:\/\/127\.0\.0\.1\S+/.exec(output)[0]);
  return { output, page };
}

test.skipIf(process.platform === 'win32' || (!process.env.CI && findCode()))(
  'without it, it serves the playground',
  async () => {
    const { output, page } = await started(['start']);
    expect(output).toContain('\nsatisfiable\n');
    await page.locator('.lens', { hasText: '42 models' }).waitFor();
  },
);

onUnix('start:code-server serves VS Code to a browser', async () => {
  const { output, page } = await started(['run', 'start:code-server']);
  await page.locator('input[type=password]').fill(/Password: (\S+)/.exec(output)[1]);
  await page.keyboard.press('Enter');
  await page.locator('.codelens-decoration', { hasText: /\d+ models/ }).waitFor();
});
