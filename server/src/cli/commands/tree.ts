import type { Command } from 'commander';
import { treeFormats, treeText, type TreeFormatName } from '../../output/problems/tree-formats.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { expansionTimeoutOption, formatOption, withInput, type CommonOptions } from '../options.js';

export function defineTree(command: Command): void {
  withInput(command)
    .addOption(expansionTimeoutOption())
    .addOption(formatOption(treeFormats, 'text'))
    .action(async (path: string | undefined, options: CommonOptions & { format: TreeFormatName }) => {
      const input = onlyInput(path, options);
      await emit(await treeText(await loadOnlyInput(input, options), options.format), options, [input]);
    });
}
