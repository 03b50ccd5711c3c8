import type { Command } from 'commander';
import { treeFormats, treeText, type TreeFormatName } from '../../output/problems/tree-formats.js';
import * as ask from '../../questions/ask.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { expansionTimeoutOption, formatOption, withInput, type CommonOptions } from '../options.js';

export function defineTree(command: Command): void {
  withInput(command)
    .addOption(expansionTimeoutOption())
    .addOption(formatOption(treeFormats, 'text'))
    .action(async (path: string | undefined, options: CommonOptions & { format: TreeFormatName }) => {
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      await emit(await treeText(problem, options.format, ask.placer({})), options, [input]);
    });
}
