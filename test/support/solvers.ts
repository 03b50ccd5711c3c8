/** Stand-ins for external solvers. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith } from './cli.js';
import { isRunning } from './processes.js';

/** The solver command that runs a script. */
export const fakeSolver = (script) =>
  `"${process.execPath}" "${join(folderWith({ 'a solver.cjs': script }), 'a solver.cjs')}" {}`;

/** A solver that starts a child, notes both processes and its input file, and never answers. */
export function stubbornSolver() {
  const note = join(folderWith(), 'note.json');
  const command = fakeSolver(`
    const child = require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)']);
    require('fs').writeFileSync(${JSON.stringify(note)}, JSON.stringify([process.argv[2], process.pid, child.pid]));
    process.on('SIGTERM', () => {});`);
  return {
    command,
    started: () => expect.poll(() => existsSync(note) && readFileSync(note, 'utf8')).toBeTruthy(),
    async expectGone() {
      const [input, ...pids] = JSON.parse(readFileSync(note, 'utf8'));
      await expect.poll(() => pids.filter(isRunning)).toEqual([]);
      expect(existsSync(input)).toBe(false);
    },
  };
}
