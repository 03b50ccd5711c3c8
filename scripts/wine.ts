/** A Windows with Node on it, made of Wine and conda-forge's Node for Windows. */
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../server/src/host/node/scratch.js';
import { findOnPath, run } from './run.js';
import { step } from './steps.js';

const NODE = 'nodejs=22';
const MOST_MILLISECONDS = 600_000;

export class Wine implements Disposable {
  private readonly folder = scratchFolder();
  private readonly prefix = join(this.folder.path, 'prefix');
  private readonly env = {
    ...process.env,
    WINEPREFIX: this.prefix,
    WINEPATH: 'C:\\node',
    WINEDEBUG: '-all',
    // Without these, Wine would offer to download .NET and a browser.
    WINEDLLOVERRIDES: 'mscoree=;mshtml=',
    LC_ALL: 'C.UTF-8',
    NODE_EXTRA_CA_CERTS: undefined,
  };

  constructor() {
    if (!findOnPath('wine') || !findOnPath('micromamba'))
      throw new Error("This needs 'wine' and 'micromamba' on the PATH. Install them, and try again.");
  }

  async install(): Promise<void> {
    await step('Setting up Wine', "Check that 'wine' can run 64-bit programs.", () => {
      this.run('wineboot', '--init');
      // Node refuses an older Windows.
      this.run('winecfg', '-v', 'win10');
    });
    const where = ['--prefix', join(this.prefix, 'drive_c', 'node'), '--platform', 'win-64'];
    const whence = ['--override-channels', '--channel', 'conda-forge'];
    await step('Downloading Node for Windows', 'Check that micromamba can reach conda-forge.', () =>
      run('micromamba', ['create', '--yes', ...where, ...whence, NODE], { isQuiet: true }),
    );
  }

  /** Returns all that a program printed, and throws it if the program fails. */
  run(...words: string[]): string {
    // Node under Wine cannot write to a Unix pipe.
    const log = join(this.folder.path, 'log');
    const file = openSync(log, 'w');
    const { status, error } = spawnSync('wine', words, {
      env: this.env,
      stdio: ['ignore', file, file],
      timeout: MOST_MILLISECONDS,
    });
    closeSync(file);
    const output = readFileSync(log, 'utf8');
    if (status !== 0) throw new Error(`${output}\n'wine ${words.join(' ')}' failed. ${error?.message ?? ''}`);
    return output;
  }

  [Symbol.dispose](): void {
    // This ends the processes of this prefix alone.
    for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], { env: this.env });
    this.folder[Symbol.dispose]();
  }
}
