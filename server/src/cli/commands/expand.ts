import type { Command } from 'commander';
import { expandedText } from '../../output/problems/expanded.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { expansionTimeoutOption, withInput, type CommonOptions } from '../options.js';

export function defineExpand(command: Command): void {
  withInput(command)
    .addOption(expansionTimeoutOption())
    .action(async (path: string | undefined, options: CommonOptions) => {
      const input = onlyInput(path, options);
      await emit(expandedText(await loadOnlyInput(input, options)), options, [input]);
    });
}
