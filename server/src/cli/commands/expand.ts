import type { Command } from 'commander';
import { expandedText } from '../../output/problems/expanded.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { inputCommand, type CommonOptions } from '../options.js';

export function addExpand(program: Command): void {
  inputCommand(program, 'expand', 'write a model as a flat .bool file, a line for each instance').action(
    async (path: string | undefined, options: CommonOptions) => {
      const input = onlyInput(path, options);
      await emit(expandedText(await loadOnlyInput(input, options)), options, [input]);
    },
  );
}
