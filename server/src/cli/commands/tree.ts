import type { Command } from 'commander';
import { treeFormats, treeText, type TreeFormatName } from '../../output/problems/tree-formats.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { formatOption, inputCommand, type CommonOptions } from '../options.js';

export function addTree(program: Command): void {
  inputCommand(program, 'tree', 'show the parse tree as text, or the circuit as DOT or SVG')
    .addOption(formatOption(treeFormats, 'text'))
    .action(async (path: string | undefined, options: CommonOptions & { format: TreeFormatName }) => {
      const input = onlyInput(path, options);
      await emit(await treeText(await loadOnlyInput(input, options), options.format), options, [input]);
    });
}
