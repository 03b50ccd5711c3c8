/** The lens on the first line: the verdict, and the commands. */
import type { CodeLensProvider } from 'langium/lsp';
import { type CodeLens, Range } from 'vscode-languageserver';
import { hasExpansion } from '../../language/program.js';
import { hasErrors } from '../../language/read.js';
import { nameVariablesCommand, serverCommands } from '../../protocol.js';
import { showWorkingCommand } from '../../protocol/commands.js';
import { MOST_IN_TABLE } from '../../questions/table-plan.js';
import { isWhollyNameable, placeForNames } from '../actions/naming.js';
import { canRun } from '../commands/table.js';
import { Snapshot } from '../documents/snapshot.js';
import { settled } from '../knowledge/settling.js';
import { verdictOf } from '../knowledge/views.js';

export const codeLensProvider: CodeLensProvider = {
  async provideCodeLens(document) {
    const snapshot = await settled(Snapshot.of(document), 'lens');
    const verdict = verdictOf(snapshot);
    const { file, isLarge, formulaFile, clauseFile } = snapshot;
    const lens = (title: string, command: string, ...more: unknown[]): CodeLens => ({
      range: Range.create(0, 0, 0, 0),
      command: { title, command, arguments: [snapshot.textDocument.uri, ...more] },
    });
    const hasTable = (snapshot.problem?.variables.total ?? 0) <= MOST_IN_TABLE;
    if (snapshot.isForeign) return [];
    // A lens that came and went with each half-typed line would make the text jump.
    if (snapshot.isUnstarted) return [lens("start with a header, such as 'p cnf 3 2'", '')];
    if (hasErrors(file)) return [lens('fix the errors to get a verdict', '')];
    return [
      ...(verdict ? [lens(verdict, serverCommands.solve)] : []),
      lens('Solve', serverCommands.solve),
      lens('All models', serverCommands.allModels),
      ...(canRun(snapshot.client, showWorkingCommand)
        ? [lens('Table and steps', showWorkingCommand, hasTable ? 'table' : 'steps')]
        : []),
      lens('Show CNF', serverCommands.showCnf),
      ...(snapshot.uvlFile || (formulaFile && hasExpansion(formulaFile))
        ? [lens('Show expansion', serverCommands.showExpansion)]
        : []),
      ...(clauseFile && canRun(snapshot.client, nameVariablesCommand) && isWhollyNameable(clauseFile)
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
