/** Tests that not every system can run. Elsewhere they are reported as skipped. */
import { spawnSync } from 'node:child_process';
import { test } from 'vitest';
import { cli } from './cli.js';

/** For a test that needs a Unix shell, its signals, or symbolic links. */
export const onUnix = test.skipIf(process.platform === 'win32');
/** For a test that needs Linux's devices or tools. */
export const onLinux = test.skipIf(process.platform !== 'linux');
/** Only root can give a file away, and become another user. */
export const asRoot = test.skipIf(process.getuid?.() !== 0);

/** Runs a script of `sh`, in which `satlens` is the built command line. */
export function inShell(script, options = {}) {
  const prelude = `satlens() { "${process.execPath}" "${cli}" "$@"; }`;
  const { status, stdout, stderr } = spawnSync('sh', ['-c', `${prelude}\n${script}`], {
    encoding: 'utf8',
    ...options,
  });
  return { status, stdout, stderr };
}
