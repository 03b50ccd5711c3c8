import { Option, type Command } from 'commander';
import { encodings } from '../../formula/encodings.js';
import { cnfFormatFor, cnfFormats, type CnfRequest } from '../../output/problems/cnf-formats.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { say, stage } from '../messages.js';
import { expansionTimeoutOption, formatOption, withInput, type CommonOptions } from '../options.js';

export function defineCnf(command: Command): void {
  withInput(command)
    .addOption(expansionTimeoutOption())
    .addOption(
      new Option(
        '--encoding <encoding>',
        "Tseitin's as in a textbook, which is the default; for solving; or without helpers",
      ).choices(encodings),
    )
    .addOption(formatOption(cnfFormats))
    .option('--one-line', 'write the text format on one line')
    .option('--aux', 'name the helper variables in the comments too')
    .action(async (path: string | undefined, options: CommonOptions & CnfRequest) => {
      const format = cnfFormatFor(options);
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      if (problem.weights) say('satlens: the weights in the comments are left out of the output.');
      if (problem.objectives && format !== 'wcnf')
        say("satlens: warning: only the constraints are written. '--format wcnf' writes the objectives too.");
      const text = cnfFormats[format](problem, options);
      stage(options, 'encoded');
      await emit(text, options, [input]);
      stage(options, 'written');
    });
}
