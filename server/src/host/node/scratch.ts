import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onExit } from './on-exit.js';

let root: string | undefined;

export function scratchPath(name: string): string {
  if (!root) {
    const folder = (root = mkdtempSync(join(tmpdir(), 'satlens-')));
    onExit(() => rmSync(folder, { recursive: true, force: true }));
  }
  return join(mkdtempSync(join(root, 'file-')), name);
}
