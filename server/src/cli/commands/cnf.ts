import { Option, type Command } from 'commander';
import { cnfText } from '../../output/cnf-text.js';
import type { CnfStyle } from '../../protocol.js';
import { UsageError } from '../../text/errors.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { say, stage } from '../messages.js';
import { formatOption, inputCommand, type CommonOptions } from '../options.js';

interface Options extends CommonOptions, Partial<CnfStyle> {
  readonly oneLine?: boolean;
  readonly aux?: boolean;
}

export function addCnf(program: Command): void {
  inputCommand(program, 'cnf', 'write the Tseitin transformation')
    .addOption(
      new Option('--encoding <encoding>', 'as in a textbook, or for solving')
        .choices(['classic', 'compact'])
        .default('classic'),
    )
    .addOption(formatOption(['dimacs', 'text']))
    .option('--one-line', 'write the text format on one line')
    .option('--aux', 'name the helper variables in the comments too')
    .action(async (path: string | undefined, options: Options) => {
      const { encoding = 'classic', oneLine, format = oneLine ? 'text' : 'dimacs' } = options;
      if (oneLine && format === 'dimacs')
        throw new UsageError("'--one-line' is for '--format text'. DIMACS has one clause a line.");
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      if (problem.weights) say('satlens: the weights in the comments are left out of the output.');
      const text = cnfText(problem, {
        encoding,
        format,
        helpers: options.aux,
        isOneLine: oneLine,
      });
      stage(options, `encoded: ${encoding}`);
      await emit(text, options, [input]);
      stage(options, 'written');
    });
}
