// @ts-check
// An ESLint rule. Unlike the one in eslint-plugin-import, it also finds cycles through `import type`.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

/** @type {(from: string, specifier: string) => string | undefined} */
const fileOf = (from, specifier) =>
  specifier.startsWith('.')
    ? ['.ts', '.tsx']
        .map((ending) => resolve(dirname(from), specifier.replace(/\.js$/, ending)))
        .find(existsSync)
    : undefined;

/** @type {Map<string, string[]>} */
const imports = new Map();

/** @type {(file: string, text?: string) => string[]} The file that is linted may have unsaved edits. */
function importsOf(file, text) {
  const known = imports.get(file);
  if (known && text === undefined) return known;
  const { importedFiles } = ts.preProcessFile(text ?? readFileSync(file, 'utf8'));
  const found = importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []);
  imports.set(file, found);
  return found;
}

/** @type {(from: string, to: string, seen: Set<string>) => string[] | undefined} */
function pathBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = pathBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCycles = {
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const seen = new Set();
      for (const imported of importsOf(filename, sourceCode.text)) {
        const cycle = pathBetween(imported, filename, seen)?.map((file) => basename(file));
        if (!cycle) continue;
        const message = `This file imports itself: ${cycle.join(' → ')}. Move what they share to a file of its own.`;
        context.report({ loc: { line: 1, column: 0 }, message });
      }
    },
  }),
};
