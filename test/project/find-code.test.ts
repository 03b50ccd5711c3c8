import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { findCode } from '../../scripts/find-code.js';
import { folderWith } from '../support/cli.js';
import { onLinux } from '../support/platform.js';

// On the systems themselves, a real VS Code would be found first.
onLinux.each([
  ['darwin', 'Applications/Visual Studio Code.app/Contents/Resources/app/bin/code'],
  ['win32', 'Programs/Microsoft VS Code/bin/code.cmd'],
])('on %s, VS Code is found where it is installed, unless the PATH has one', (platform, place) => {
  const home = folderWith({ [place]: '', 'bin/code': '' });
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const name of ['HOME', 'LOCALAPPDATA', 'PATH']) vi.stubEnv(name, home);
  expect(findCode(platform)).toBe(join(home, place));
  vi.stubEnv('PATH', join(home, 'bin'));
  expect(findCode(platform)).toBe(join(home, 'bin', 'code'));
});
