import { Option, type Command } from 'commander';
import { encodings } from '../../formula/encodings.js';
import { cnfFormatFor, cnfFormats, type CnfRequest } from '../../output/problems/cnf-formats.js';
import { Group } from '../help.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { say, stage } from '../messages.js';
import { sayIfOtherEncoding } from '../method.js';
import {
  auxOption,
  expansionTimeoutOption,
  formatOption,
  withInput,
  type CommonOptions,
} from '../options.js';

export function defineCnf(command: Command): void {
  withInput(command)
    .addOption(expansionTimeoutOption())
    .addOption(
      new Option('--encoding <encoding>', '')
        .choices(encodings)
        .default(undefined, 'classic, or compact with numbers'),
    )
    .addOption(formatOption(cnfFormats))
    .addOption(new Option('--one-line', 'write the text format on one line').helpGroup(Group.Output))
    .addOption(auxOption('name the helper variables in the comments too'))
    .action(async (path: string | undefined, options: CommonOptions & CnfRequest) => {
      const format = cnfFormatFor(options);
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      if (problem.weights) say('satlens: the weights in the comments are left out of the output.');
      if (problem.objectives && format !== 'wcnf')
        say("satlens: warning: only the constraints are written. '--format wcnf' writes the objectives too.");
      sayIfOtherEncoding(problem, options);
      const text = cnfFormats[format](problem, options);
      stage(options, 'encoded');
      await emit(text, options, [input]);
      stage(options, 'written');
    });
}
