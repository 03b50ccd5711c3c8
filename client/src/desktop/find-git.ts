/** Finds the git that VS Code itself would use. */
import { execFile } from 'node:child_process';
import { win32 } from 'node:path';
import { promisify } from 'node:util';
import { Git, GIT_MILLISECONDS, NOT_FOUND } from './git.js';

/** The value of `git.path`. */
export type GitSetting = string | readonly string[] | null | undefined;

/** Each path of the setting, then where the installer for Windows puts git, and then the PATH. */
export function placesOfGit(setting: GitSetting, platform = process.platform, env = process.env): string[] {
  const userPrograms = env.LocalAppData && win32.join(env.LocalAppData, 'Programs');
  const folders =
    platform === 'win32' ? [env.ProgramW6432, env['ProgramFiles(x86)'], env.ProgramFiles, userPrograms] : [];
  const installed = folders.map((folder) => folder && win32.join(folder, 'Git', 'cmd', 'git.exe'));
  return [setting, installed, 'git'].flat().filter((place): place is string => Boolean(place));
}

/** The first of these that runs. */
export async function findGit(places: readonly string[]): Promise<Git> {
  for (const place of places) {
    try {
      await promisify(execFile)(place, ['--version'], { timeout: GIT_MILLISECONDS });
      return new Git(place);
    } catch {
      // One list may serve several machines.
    }
  }
  throw new Error(NOT_FOUND);
}
