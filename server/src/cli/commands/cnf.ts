import { Option, type Command } from 'commander';
import { cnfText } from '../../output/problems/cnf.js';
import { wcnfLines } from '../../output/problems/wcnf.js';
import type { CnfStyle } from '../../protocol.js';
import { inChunks } from '../../text/byte-writer.js';
import { UsageError } from '../../text/errors.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { say, stage } from '../messages.js';
import { formatOption, inputCommand, type CommonOptions } from '../options.js';

interface Options extends CommonOptions, Partial<Pick<CnfStyle, 'encoding'>> {
  readonly format?: CnfStyle['format'] | 'wcnf';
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
    .addOption(formatOption(['dimacs', 'text', 'wcnf']))
    .option('--one-line', 'write the text format on one line')
    .option('--aux', 'name the helper variables in the comments too')
    .action(async (path: string | undefined, options: Options, command: Command) => {
      const { encoding = 'classic', oneLine, format = oneLine ? 'text' : 'dimacs' } = options;
      if (oneLine && format !== 'text')
        throw new UsageError("'--one-line' is for '--format text'. DIMACS has one clause a line.");
      if (format === 'wcnf' && encoding === 'classic' && command.getOptionValueSource('encoding') === 'cli')
        throw new UsageError("WCNF is written in the 'compact' encoding. Leave out '--encoding classic'.");
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      if (problem.weights) say('satlens: the weights in the comments are left out of the output.');
      if (format === 'wcnf') return emit(inChunks(wcnfLines(problem, options.aux)), options, [input]);
      if (problem.objectives)
        say("satlens: warning: only the constraints are written. '--format wcnf' writes the objectives too.");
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
