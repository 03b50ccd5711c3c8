/** VS Code reads its choices from package.json. This writes them there from the engine's lists. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json';
import { describeSolver, solverNames } from '../server/src/solvers/catalog.js';
import { root } from './run.js';

export function currentManifest(): typeof manifest {
  const current = structuredClone(manifest);
  Object.assign(current.contributes.configuration.properties['satlens.solver'], {
    enum: solverNames,
    enumDescriptions: solverNames.map((name) => `${describeSolver(name)}.`),
  });
  return current;
}

export function updateManifest(): void {
  const path = join(root, 'package.json');
  const text = `${JSON.stringify(currentManifest(), null, 2)}\n`;
  if (text !== readFileSync(path, 'utf8')) writeFileSync(path, text);
}
