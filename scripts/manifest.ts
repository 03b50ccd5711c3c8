/** VS Code reads its choices from package.json. This writes them there from the engine's lists. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json';
import { allExtensions, clauseExtensions } from '../server/src/formula/formats.js';
import { describeSolver, solverNames } from '../server/src/solvers/catalog.js';
import { root } from './run.js';

export function currentManifest(): typeof manifest {
  const current = structuredClone(manifest);
  Object.assign(current.contributes.configuration.properties['satlens.solver'], {
    enum: solverNames,
    enumDescriptions: solverNames.map((name) => `${describeSolver(name)}.`),
  });
  const { languages, menus } = current.contributes;
  for (const language of languages.filter(({ id }) => id === 'dimacs'))
    language.extensions = clauseExtensions.map((each) => `.${each}`);
  const extensions = allExtensions.join('|');
  // In a condition, the list of all extensions is the one that starts with `bool|`.
  for (const item of [...menus.commandPalette, ...menus['explorer/context']])
    item.when = item.when.replace(/\bbool\|[\w|]+/, extensions);
  return current;
}

export function updateManifest(): void {
  const path = join(root, 'package.json');
  const text = `${JSON.stringify(currentManifest(), null, 2)}\n`;
  if (text !== readFileSync(path, 'utf8')) writeFileSync(path, text);
}
