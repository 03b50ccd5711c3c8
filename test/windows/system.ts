/** What only Windows does. */
import { spawnSync } from 'node:child_process';
import { closeSync, constants, openSync } from 'node:fs';
import { cli } from '../support/cli.js';

/** libuv's `UV_FS_O_EXLOCK`, which shares a file with nobody. */
const EXCLUSIVE = 0x10000000;

/** Runs a line of cmd.exe that starts with `satlens`, and may pipe into another. */
export function inCmd(line, options) {
  const command = line.replace(/(?<=^|\| )satlens/g, () => `"${process.execPath}" "${cli}"`);
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8', ...options });
  return { status, stdout, stderr };
}

/** By default as Excel does it, so that no other program can write the file. */
export function holdOpen(path, { isShared = false } = {}) {
  const file = openSync(path, isShared ? constants.O_RDONLY : constants.O_RDWR | EXCLUSIVE);
  return { [Symbol.dispose]: () => closeSync(file) };
}
