/** The lens on the first line: the verdict, and the commands. */
import type { CodeLensProvider } from 'langium/lsp';
import { Range, type CodeLens } from 'vscode-languageserver';
import { hasErrors } from '../../language/read.js';
import { hasExpansion } from '../../language/program.js';
import { nameVariablesCommand, serverCommands } from '../../protocol.js';
import { isWhollyNameable, placeForNames } from '../actions/naming.js';
import { Snapshot } from '../documents/snapshot.js';

export const codeLensProvider: CodeLensProvider = {
  async provideCodeLens(document) {
    const snapshot = await Snapshot.of(document).whenSettled();
    const { file, verdict, isLarge, formulaFile, clauseFile } = snapshot;
    const lens = (title: string, command: string, ...more: number[]): CodeLens => ({
      range: Range.create(0, 0, 0, 0),
      command: { title, command, arguments: [snapshot.textDocument.uri, ...more] },
    });
    if (snapshot.isForeign) return [];
    // A lens that came and went with each half-typed line would make the text jump.
    if (hasErrors(file)) return [lens('fix the errors to get a verdict', '')];
    return [
      ...(verdict ? [lens(verdict, serverCommands.solve)] : []),
      lens('Solve', serverCommands.solve),
      lens('All models', serverCommands.allModels),
      lens('Show CNF', serverCommands.showCnf),
      ...(formulaFile && hasExpansion(formulaFile)
        ? [lens('Show expansion', serverCommands.showExpansion)]
        : []),
      ...(clauseFile && isWhollyNameable(clauseFile)
        ? [
            lens(
              'Name the variables',
              nameVariablesCommand,
              placeForNames(snapshot.source, clauseFile),
              clauseFile.variableCount,
            ),
          ]
        : []),
      ...(isLarge && formulaFile ? [lens('large file: no outline or folding', '')] : []),
    ];
  },
};
