/** Finding a program before it is started. Left to itself, Windows would look in the current folder first. */
import { accessSync, constants, statSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import type { SolverProgram } from '../../../solvers/program.js';

/** What Windows can start, in the order in which it looks. */
const WINDOWS_ENDINGS = ['.com', '.exe', '.bat', '.cmd'];

/** The files that a name can mean, in order. Only a name with a folder in it is not looked up on the PATH. */
export function placesOf(name: string, platform = process.platform, path = process.env.PATH): string[] {
  if (platform !== 'win32') {
    const folders = name.includes('/') ? [''] : (path ?? '/usr/bin:/bin').split(':');
    return folders.map((folder) => posix.resolve(folder, name));
  }
  const hasEnding = WINDOWS_ENDINGS.includes(win32.extname(name).toLowerCase());
  const files = hasEnding ? [name] : WINDOWS_ENDINGS.map((ending) => name + ending);
  if (/[\\/:]/.test(name)) return files.map((file) => win32.resolve(file));
  return (path ?? '')
    .split(';')
    .map((folder) => folder.replaceAll('"', ''))
    .filter((folder) => win32.isAbsolute(folder))
    .flatMap((folder) => files.map((file) => win32.join(folder, file)));
}

/** The program's absolute path. With the mode `F_OK`, it need not be executable. */
export function findProgram(name: string, mode = constants.X_OK): string | undefined {
  return placesOf(name).find((file) => {
    try {
      accessSync(file, mode);
      return statSync(file).isFile();
    } catch {
      return false;
    }
  });
}

export function isInstalled({ executable }: Pick<SolverProgram, 'executable'>): boolean {
  return findProgram(executable) !== undefined;
}
