/** Finds the command of an installed VS Code. On macOS it is on the PATH only if the user has put it there. */
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from './run.js';

function usualPlaces(platform: NodeJS.Platform): string[] {
  if (platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications'), join(homedir(), 'Downloads')].map((folder) =>
      join(folder, 'Visual Studio Code.app', 'Contents', 'Resources', 'app', 'bin', 'code'),
    );
  }
  if (platform !== 'win32') return [];
  const { LOCALAPPDATA, ProgramFiles } = process.env;
  return [LOCALAPPDATA && join(LOCALAPPDATA, 'Programs'), ProgramFiles].flatMap((folder) =>
    folder ? join(folder, 'Microsoft VS Code', 'bin', 'code.cmd') : [],
  );
}

export function findCode(platform = process.platform): string | undefined {
  return findOnPath('code') ?? usualPlaces(platform).find(existsSync);
}
